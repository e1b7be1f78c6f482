package io.troymm.marketdata.time;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Local times, against the JDK's zones. */
class LocalTimeResolverTest {
  @ParameterizedTest
  @CsvSource({
    "America/New_York,PT1H",
    "America/New_York,-PT1H",
    "Europe/Athens,PT5M",
    "Europe/Athens,-PT5M",
    "Australia/Lord_Howe,PT10M"
  })
  void aYearOfLocalTimesSurvivesBothChangesOfTheClocks(ZoneId zone, Duration step) {
    var clock = new LocalTimeResolver(zone);
    long utc = 1_700_002_800 * EpochNanos.SECOND;
    long wrong = 0;
    for (long i = 0; i < Duration.ofDays(366).dividedBy(step.abs()); i++, utc += step.toNanos()) {
      long local =
          LocalDateTime.ofInstant(EpochNanos.instant(utc), zone).toEpochSecond(ZoneOffset.UTC)
              * EpochNanos.SECOND;
      wrong += clock.toUtc(local) == utc ? 0 : 1;
    }
    assertThat(wrong).isZero();
  }

  @Test
  void aTimeThatTheClocksSkipIsRefused() {
    long local =
        LocalDateTime.parse("2024-03-10T02:30").toEpochSecond(ZoneOffset.UTC) * EpochNanos.SECOND;

    assertThat(new LocalTimeResolver(ZoneId.of("America/New_York")).toUtc(local))
        .isEqualTo(LocalTimeResolver.SKIPPED);
  }
}
