package io.troymm.calibration;

import io.troymm.api.Days;
import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;

/** The clock on which carry accrues. Carry is a level plus a rate times this clock. */
public enum Accrual {
  /** Carry stays as it is between rolls. */
  NONE,

  /** Carry accrues evenly in calendar time. */
  LINEAR,

  /**
   * Carry follows the spot value date, two weekdays ahead. It steps at 17:00 in New York, by three
   * days on Wednesdays. Holidays are ignored.
   */
  DAILY;

  private static final ZoneId NEW_YORK = ZoneId.of("America/New_York");

  /** Returns the days of carry accrued at a time, from an arbitrary origin. */
  public double days(long epochNanos) {
    return switch (this) {
      case NONE -> 0;
      case LINEAR -> epochNanos * 1e-9 / Days.SECONDS;
      case DAILY -> (double) valueDate(epochNanos).toEpochDay();
    };
  }

  /** A bar that ends at the break belongs to the day before it. */
  private static LocalDate valueDate(long epochNanos) {
    LocalDate trade =
        Instant.ofEpochSecond(0, epochNanos - 1)
            .atZone(NEW_YORK)
            .toLocalDateTime()
            .plusHours(7)
            .toLocalDate();
    DayOfWeek day = trade.getDayOfWeek();
    return trade.plusDays(
        switch (day) {
          case THURSDAY, FRIDAY, SATURDAY -> 4;
          case SUNDAY -> 3;
          default -> 2;
        });
  }
}
