package io.troymm.marketdata.prices;

import io.troymm.marketdata.PriceSeries;
import io.troymm.marketdata.time.EpochNanos;
import java.util.Arrays;

/** One instrument's prices at increasing times, in epoch nanoseconds. It shares its arrays. */
public final class Leg {
  final long[] times;
  final double[] prices;
  final int[] contracts;

  /** The median gap between prices. */
  public final long step;

  Leg(PriceRows rows, int index) {
    times = rows.times;
    prices = rows.prices[index];
    contracts = rows.contracts;
    step = EpochNanos.gapQuantile(times, 0.5);
  }

  /** Takes the spot prices of a series. */
  public static Leg spotOf(PriceSeries series) {
    var rows = new PriceRows(1, series.size(), false);
    Arrays.setAll(rows.times, series::epochNanos);
    Arrays.setAll(rows.prices[0], series::spot);
    return new Leg(rows, 0);
  }

  int size() {
    return times.length;
  }

  /** Returns the last price at or before a time, or NaN if there is none as fresh as asked. */
  double asOf(long time, long staleness) {
    int row = EpochNanos.lastAtOrBefore(times, time);
    return row >= 0 && time - times[row] <= staleness ? prices[row] : Double.NaN;
  }

  public String span() {
    return "from " + EpochNanos.instant(times[0]) + " to " + EpochNanos.instant(times[size() - 1]);
  }
}
