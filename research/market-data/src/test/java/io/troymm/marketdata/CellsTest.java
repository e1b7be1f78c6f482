package io.troymm.marketdata;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The parsers of single cells, against the JDK's. */
class CellsTest {
  @Test
  void numbersAreRoundedAsByTheJdk() {
    var random = new Random(1);
    for (int i = 0; i < 20_000; i++) {
      String text =
          BigDecimal.valueOf(random.nextLong() >> random.nextInt(60), random.nextInt(19))
              .toPlainString();
      assertThat(Numbers.parse(text, DecimalMark.POINT))
          .as(text)
          .isEqualTo(Double.parseDouble(text));
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "-",
        ".",
        "NaN",
        "Infinity",
        "1e999",
        "1.5d",
        "0x10",
        "12,34.5",
        "1.2.3",
        "5%",
        "0,125",
        "e5"
      })
  void theseAreNotNumbers(String text) {
    assertThat(Numbers.parse(text, DecimalMark.POINT)).isNaN();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uuuu-MM-dd'T'HH:mm:ssXXX",
        "uuuu-MM-dd HH:mm:ss.SSSSSSSSSxx",
        "uuuu.MM.dd HH:mm:ss,SSS O",
        "dd.MM.uuuu HH:mm:ss 'GMT'xx",
        "d/M/uu h:mm:ss a XXX",
        "EEE, d MMM uuuu HH:mm:ss xx",
        "MMMM d, uuuu H:mm:ss XXX",
        "uuuuMMdd'T'HHmmssxx",
        "uuuuMMdd HHmmssSSS xx",
        "uuuu年M月d日 HH:mm:ss xxx"
      })
  void timesWrittenByTheJdkReadBack(String pattern) {
    var format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    var parser = new TimeParser(DateOrder.DMY);
    var random = new Random(2);
    for (int i = 0; i < 500; i++) {
      Instant time = Instant.ofEpochSecond(random.nextLong(100_000, 3_000_000_000L));
      String text =
          format.format(time.atOffset(ZoneOffset.ofTotalSeconds(1800 * random.nextInt(-20, 21))));
      assertThat(parser.parse(text)).as(text).isTrue();
      assertThat(Times.instant(parser.nanos())).as(text).isEqualTo(time);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1705066200", "1705066200.0", "1705066200000", "1705066200000000", "1705066200000000000",
        "202401121330", "20240112133000", "45303.5625", "45303,56250", "12-Jan-24 08:30 EST"
      })
  void countsAndSerialsNameTheSameMoment(String text) {
    var parser = new TimeParser(null);

    assertThat(parser.parse(text)).isTrue();
    assertThat(Times.instant(parser.nanos())).isEqualTo("2024-01-12T13:30:00Z");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "2041.85",
        "1.70507E+09",
        "2023-02-29",
        "2024-01-12 25:00",
        "2024-01-12 10:6",
        "2024-01-12 10:00 CST",
        "13/13/2024",
        "9999999999999999999",
        "Total"
      })
  void theseAreNotTimes(String text) {
    assertThat(new TimeParser(null).parse(text)).isFalse();
  }

  @ParameterizedTest
  @CsvSource({
    "America/New_York,PT1H",
    "America/New_York,-PT1H",
    "Europe/Athens,PT5M",
    "Europe/Athens,-PT5M",
    "Australia/Lord_Howe,PT10M"
  })
  void aYearOfLocalTimesSurvivesBothChangesOfTheClocks(ZoneId zone, Duration step) {
    var clock = new WallClock(zone);
    long utc = 1_700_002_800 * Times.SECOND;
    long wrong = 0;
    for (long i = 0; i < Duration.ofDays(366).dividedBy(step.abs()); i++, utc += step.toNanos()) {
      long local =
          LocalDateTime.ofInstant(Times.instant(utc), zone).toEpochSecond(ZoneOffset.UTC)
              * Times.SECOND;
      wrong += clock.toUtc(local) == utc ? 0 : 1;
    }
    assertThat(wrong).isZero();
  }

  @Test
  void aTimeThatTheClocksSkipIsRefused() {
    long local =
        LocalDateTime.parse("2024-03-10T02:30").toEpochSecond(ZoneOffset.UTC) * Times.SECOND;

    assertThat(new WallClock(ZoneId.of("America/New_York")).toUtc(local))
        .isEqualTo(WallClock.SKIPPED);
  }
}
