package io.troymm.marketdata;

/** One instrument's prices at increasing times, in epoch nanoseconds. It shares its arrays. */
final class Leg {
  final long[] times;
  final double[] prices;

  /** The median gap between prices. */
  final long step;

  Leg(long[] times, double[] prices) {
    this.times = times;
    this.prices = prices;
    step = Times.gapQuantile(times, 0.5);
  }

  int size() {
    return times.length;
  }

  /** Returns the last price at or before a time, or NaN if there is none as fresh as asked. */
  double asOf(long time, long staleness) {
    int row = Times.lastAtOrBefore(times, time);
    return row >= 0 && time - times[row] <= staleness ? prices[row] : Double.NaN;
  }

  String span() {
    return "from " + Times.instant(times[0]) + " to " + Times.instant(times[size() - 1]);
  }
}
