package io.troymm.carry.screening;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How fast carry runs off as a contract nears delivery, around any row. It is a Theil–Sen slope:
 * the median of the slopes between daily medians of the gap that are a trading week apart. So
 * blow-outs and the value date's weekly pattern do not bias it.
 */
final class CarryDrift {
  private static final int BLOCKS_A_WEEK = 5;

  private static final double REACH_DAYS = 60;
  private static final double SIGNIFICANT = 3;

  /** The standard error of a normal sample's median, over that of its mean. */
  private static final double MEDIAN_ERROR = 1.25;

  /** A slope in bp a day, with its standard error. */
  private record Rate(double value, double error) {
    static final Rate UNKNOWN = new Rate(0, Double.POSITIVE_INFINITY);

    boolean isKnown() {
      return Math.abs(value) > SIGNIFICANT * error;
    }

    /** Returns the slope, drawn towards 0 as far as it is in doubt. */
    double shrunk() {
      return value == 0 ? 0 : value * value * value / (value * value + error * error);
    }
  }

  private record Slope(int row, double days, double value) {}

  /** The rows in a block, and the median gap of each block. The last may be shorter. */
  final int block;

  final double[] medians;

  private final GapSeries series;
  private final double dailyMove;
  private final List<Slope> slopes = new ArrayList<>();
  private final Rate overall;

  CarryDrift(GapSeries series, OrdinaryMoves moves) {
    this.series = series;
    dailyMove = moves.overDays(1);
    block = moves.blockRows();
    medians =
        IntStream.rangeClosed(0, (series.size() - 1) / block)
            .mapToDouble(b -> series.median(b * block, end(b)))
            .toArray();
    for (int b = 0; b + BLOCKS_A_WEEK < medians.length; b++) {
      double days = series.days(middle(b), middle(b + BLOCKS_A_WEEK));
      double rise = medians[b + BLOCKS_A_WEEK] - medians[b];
      slopes.add(new Slope(middle(b + BLOCKS_A_WEEK / 2), days, rise / days));
    }
    overall = within(0, series.size());
  }

  /** Returns the drift near a row in bp a day, or the whole series' if only that is known. */
  double around(int row) {
    Rate near = within(series.rowAfter(row, -REACH_DAYS), series.rowAfter(row, REACH_DAYS));
    return (near.isKnown() || !overall.isKnown() ? near : overall).shrunk();
  }

  /** Returns the middle row of a block. */
  int middle(int b) {
    return (b * block + end(b) - 1) / 2;
  }

  private int end(int b) {
    return Math.min(series.size(), (b + 1) * block);
  }

  private Rate within(int from, int to) {
    return rate(slopes.stream().filter(slope -> slope.row >= from && slope.row < to).toList());
  }

  private Rate rate(List<Slope> slopes) {
    int count = slopes.size();
    if (count < BLOCKS_A_WEEK) {
      return Rate.UNKNOWN;
    }
    // The slopes of one week overlap, so they agree more closely than they should and count as one.
    double scatter =
        Math.max(
            Medians.deviation(0, count, i -> slopes.get(i).value),
            dailyMove / Medians.of(0, count, i -> slopes.get(i).days));
    return new Rate(
        Medians.of(0, count, i -> slopes.get(i).value),
        MEDIAN_ERROR * scatter / Math.sqrt((double) count / BLOCKS_A_WEEK));
  }
}
