package io.troymm.calibration.markout;

import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.marketdata.PriceSeries;
import java.time.Duration;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The length of a cell, and the knots of the curve in whole cells. Times are in nanoseconds.
 *
 * <p>Stretch 0 of the curve is the cell that holds the trade. Stretch m runs from the end of
 * stretch m − 1 to knot m cells after that first cell. So even if a cell is a long bar, the level
 * spans a price from before the trade and one from at least the horizon after it.
 */
final class Lags {
  private static final long MINUTE = Duration.ofMinutes(1).toNanos();
  private static final long HOUR = 60 * MINUTE;
  private static final Duration LONGEST = Duration.ofDays(7);

  /** Times that are cut to this take too little from a minute to matter. */
  private static final long FINE_STAMP = Duration.ofSeconds(5).toNanos();

  /** Finer prices are thinned to about so many cells in a horizon. */
  private static final int CELLS = 60;

  private static final double[] KNOTS = {0, 1 / 16.0, 1 / 8.0, 1 / 4.0, 1 / 2.0, 1, 2, 4};

  /** A gap of so many usual steps, and of over a minute, is a break in the prices. */
  private static final int BREAK_STEPS = 10;

  /** A new price must come within the horizon in this share of the gaps. */
  private static final double FRESH = 0.99;

  private static final double ROUNDING = 1e-3;

  final long cell;
  final long longestGap;

  /** The horizon, in cells. */
  final int horizon;

  private final int[] knots;

  /**
   * @param stamp the greatest length of which every fill's time is a multiple
   */
  Lags(PriceSeries prices, long stamp, Optional<Duration> given) {
    long step = prices.typicalStep().toNanos();
    longestGap = Math.max(MINUTE, BREAK_STEPS * Math.min(step, LONGEST.toNanos()));
    long blur = Math.min(stamp, HOUR);
    long shortest = Math.max(Math.max(step, staleness(prices)), blur);
    // A trade can be later than its stamp by all the blur, and the curve allows only for a step.
    long usual = blur > Math.max(step, FINE_STAMP) ? MINUTE + blur : MINUTE;
    Duration asked = given.orElse(Duration.ofNanos(Math.max(usual, shortest)));
    if (asked.compareTo(Duration.ofNanos(shortest)) < 0 || asked.compareTo(LONGEST) > 0) {
      throw new InvalidInputException(
          "the horizon of the markouts is %s; it must be at most %s, and at least %s, which is as fine as the times of the prices and fills allow"
              .formatted(Days.format(Days.of(asked)), spell(LONGEST.toNanos()), spell(shortest)));
    }
    long finest = asked.toNanos() / CELLS;
    // Bars must stay whole, and ticks that come faster than the cells need not.
    cell = step < finest / CELLS ? finest : step * Math.max(1, finest / step);
    horizon = (int) Math.max(1, Math.ceil((double) asked.toNanos() / cell - ROUNDING));
    knots = Arrays.stream(KNOTS).mapToInt(k -> (int) Math.round(k * horizon)).distinct().toArray();
  }

  private long staleness(PriceSeries prices) {
    long[] gaps =
        IntStream.range(1, prices.size())
            .mapToLong(row -> prices.epochNanos(row) - prices.epochNanos(row - 1))
            .filter(gap -> gap <= longestGap)
            .sorted()
            .toArray();
    return gaps.length == 0 ? 0 : gaps[(int) (FRESH * (gaps.length - 1))];
  }

  int stretches() {
    return knots.length;
  }

  /** Returns the first cell of a stretch, counted from that of the trade. */
  int from(int stretch) {
    return stretch == 0 ? 0 : knots[stretch - 1] + 1;
  }

  /** Returns the cell after the last of a stretch. */
  int to(int stretch) {
    return knots[stretch] + 1;
  }

  /** Returns the cells from the start of a trade's own to the end of its curve. */
  int window() {
    return to(stretches() - 1);
  }

  /** Returns the stretch that ends at the horizon. */
  int settled() {
    return Arrays.binarySearch(knots, horizon);
  }

  /** Returns the mean time from a trade to the end of a stretch. */
  Duration lag(int stretch) {
    return Duration.ofNanos(knots[stretch] * cell + cell / 2);
  }

  static String spell(long nanos) {
    return Days.format(Days.of(Duration.ofNanos(nanos)));
  }
}
