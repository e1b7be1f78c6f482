package io.troymm.carry;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueDatesTest {
  @ParameterizedTest
  @CsvSource({
    "2024-01-22T22:00:00Z, 2024-01-24, a bar that ends at Monday's close",
    "2024-01-22T22:00:01Z, 2024-01-25, just after it",
    "2024-07-10T21:00:01Z, 2024-07-15, Wednesday's close in summer",
    "2024-01-28T12:00:00Z, 2024-01-31, a Sunday counts as the Monday",
    "2024-01-11T12:00:00Z, 2024-01-16, New York is shut on the second day",
    "2024-01-12T12:00:00Z, 2024-01-16, New York is shut on the first day, which still counts",
    "2024-03-27T12:00:00Z, 2024-04-02, London is shut for Easter",
    "2025-08-22T12:00:00Z, 2025-08-27, London is shut on the first day"
  })
  void spotSettlesTwoLondonDaysLaterAndNotOnAUsHoliday(Instant time, LocalDate value, String why) {
    long nanos = Duration.between(Instant.EPOCH, time).toNanos();
    assertThat(ValueDates.at(nanos)).as(why).isEqualTo(value);
  }

  @Test
  void theClockAgreesAtTimesInAnyOrder() {
    ValueDateClock clock = new ValueDateClock();
    Random random = new Random(1);
    long hour = Duration.ofHours(1).toNanos();
    long time = 480_000 * hour;
    for (int i = 0; i < 5000; i++) {
      time += (random.nextInt(13) - 5) * hour;
      long probe = i % 100 == 0 ? random.nextLong() : time + random.nextInt(2);
      assertThat(clock.days(probe)).isEqualTo((double) ValueDates.at(probe).toEpochDay());
    }
  }
}
