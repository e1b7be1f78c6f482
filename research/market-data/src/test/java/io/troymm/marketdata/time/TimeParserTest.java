package io.troymm.marketdata.time;

import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.marketdata.DateOrder;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Times in single cells, against the JDK's formatter. */
class TimeParserTest {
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
        "uuuuMMdd HHmmss SSSSSSS xx",
        "uuuuMMdd-HH:mm:ss.SSSxxx",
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
      assertThat(EpochNanos.instant(parser.nanos())).as(text).isEqualTo(time);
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
    assertThat(EpochNanos.instant(parser.nanos())).isEqualTo("2024-01-12T13:30:00Z");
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
        "2024-01-12 10:00 noon",
        "13/13/2024",
        "9999999999999999999",
        "Total"
      })
  void theseAreNotTimes(String text) {
    assertThat(new TimeParser(null).parse(text)).isFalse();
  }
}
