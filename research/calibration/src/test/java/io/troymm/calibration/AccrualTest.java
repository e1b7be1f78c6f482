package io.troymm.calibration;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AccrualTest {
  @ParameterizedTest
  @CsvSource({
    "2024-01-22T22:00:00Z, 1", // Monday
    "2024-01-23T22:00:00Z, 1",
    "2024-01-24T22:00:00Z, 3",
    "2024-01-25T22:00:00Z, 1",
    "2024-01-26T22:00:00Z, 1",
    "2024-01-27T22:00:00Z, 0",
    "2024-01-28T22:00:00Z, 0",
    "2024-07-10T21:00:00Z, 3", // Summer time
    "2024-07-10T22:00:00Z, 0"
  })
  void dailyCarryStepsJustAfterFiveInNewYork(Instant time, double days) {
    long nanos = Duration.between(Instant.EPOCH, time).toNanos();
    assertThat(Accrual.DAILY.days(nanos + 1) - Accrual.DAILY.days(nanos)).isEqualTo(days);
  }
}
