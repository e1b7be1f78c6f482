package io.troymm.carry;

import java.time.LocalDate;

/**
 * The {@linkplain ValueDates value date} as a number of days. It remembers the last trade date that
 * it was asked about, so it allocates only when that changes. One thread at a time may use it.
 *
 * @since 0.2.0
 */
public final class ValueDateClock {
  private long opensAfter;
  private long closesAt;
  private long valueDay;

  /** Loads the holidays, so that the first reading does not have to. */
  public ValueDateClock() {
    moveTo(0);
  }

  /** Returns the value date at a time, in days since 1970. */
  public double days(long epochNanos) {
    if (epochNanos <= opensAfter || epochNanos > closesAt) {
      moveTo(epochNanos);
    }
    return (double) valueDay;
  }

  private void moveTo(long epochNanos) {
    LocalDate tradeDate = ValueDates.tradeDate(epochNanos);
    opensAfter = ValueDates.close(tradeDate.minusDays(1));
    closesAt = ValueDates.close(tradeDate);
    valueDay = ValueDates.at(epochNanos).toEpochDay();
  }
}
