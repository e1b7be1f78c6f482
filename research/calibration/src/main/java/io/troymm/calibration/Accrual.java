package io.troymm.calibration;

import io.troymm.api.Days;
import io.troymm.carry.ValueDates;

/** The clock on which carry accrues. Carry is a level plus a rate times this clock. */
public enum Accrual {
  /** Carry stays as it is between rolls. */
  NONE,

  /** Carry accrues evenly in calendar time. */
  LINEAR,

  /**
   * Carry follows the spot value date, two London business days ahead and not on a US holiday. It
   * steps at 17:00 in New York, by three days on an ordinary Wednesday.
   */
  DAILY;

  /** Returns the days of carry accrued at a time, from an arbitrary origin. */
  public double days(long epochNanos) {
    return switch (this) {
      case NONE -> 0;
      case LINEAR -> epochNanos * 1e-9 / Days.SECONDS;
      case DAILY -> (double) ValueDates.at(epochNanos).toEpochDay();
    };
  }
}
