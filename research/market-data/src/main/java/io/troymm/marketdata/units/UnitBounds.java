package io.troymm.marketdata.units;

import io.troymm.marketdata.PriceSeries;
import io.troymm.marketdata.time.EpochNanos;

/** The ratios beyond which two prices are in different units. */
public final class UnitBounds {
  /** No basis puts one leg at this multiple of the other. */
  private static final double APART = 2;

  /** Above a crash or a devaluation that halves a price, and below a misplaced decimal mark. */
  private static final double LEAP = 5;

  /** Over a longer gap, a market may move by any factor. */
  private static final long LONGEST_GAP = 366 * EpochNanos.DAY;

  private UnitBounds() {}

  /** Whether two legs cannot be one underlying in one unit. */
  public static boolean areApart(double spot, double futures) {
    return futures > APART * spot || spot > APART * futures;
  }

  /** Whether no market goes from one price to another in so many nanoseconds. */
  public static boolean isLeap(double from, double to, long gap) {
    return (to > LEAP * from || from > LEAP * to) && Math.abs(gap) <= LONGEST_GAP;
  }

  /** Whether spot leaps into a row from the one before, if there are both. */
  public static boolean isLeap(PriceSeries series, int row) {
    return row > 0
        && row < series.size()
        && isLeap(
            series.spot(row - 1),
            series.spot(row),
            series.epochNanos(row) - series.epochNanos(row - 1));
  }

  /** Returns the words for a leap into a row, by which its warning can be found. */
  public static String describeLeap(PriceSeries series, int row) {
    return "spot goes from %s to %s in one row, at %s"
        .formatted(series.spot(row - 1), series.spot(row), series.time(row));
  }
}
