package io.troymm.carry.screening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * How fast carry runs off as a contract nears delivery, around any row. It is a Theil–Sen slope:
 * the median of the slopes between daily medians of the gap that are whole trading weeks apart,
 * with no step between them. So rolls, blow-outs and the value date's weekly pattern do not bias
 * it. Of one, two and four weeks, the distance with the least error is used.
 */
final class CarryDrift {
  private static final int BLOCKS_A_WEEK = 5;

  /** A short series has blocks of less than a day, to have this many. */
  private static final int FEWEST_BLOCKS = 16;

  private static final double REACH_DAYS = 60;
  private static final double SIGNIFICANT = 3;

  /** The standard error of a normal sample's median, over that of its mean. */
  private static final double MEDIAN_ERROR = 1.25;

  /** A slope in bp a day, with its standard error. */
  record Rate(double value, double error) {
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
  private final List<List<Slope>> slopesByDistance = new ArrayList<>();
  private final Rate overall;

  private CarryDrift(
      GapSeries series, OrdinaryMoves moves, List<Integer> stepRows, int... weeksApart) {
    this.series = series;
    dailyMove = moves.overDays(1);
    block = Math.max(1, Math.min(moves.rowsPerDay(), series.size() / FEWEST_BLOCKS));
    medians =
        IntStream.rangeClosed(0, (series.size() - 1) / block)
            .mapToDouble(b -> series.median(b * block, end(b)))
            .toArray();
    for (int weeks : weeksApart) {
      slopesByDistance.add(slopes(weeks * BLOCKS_A_WEEK, stepRows));
    }
    overall = within(0, series.size());
  }

  /** Measures the drift between the steps at some rows, which are in order. */
  static CarryDrift between(GapSeries series, OrdinaryMoves moves, List<Integer> stepRows) {
    return new CarryDrift(series, moves, stepRows, 1, 2, 4);
  }

  /** Measures it where the steps are not known, over single weeks, few of which hold a roll. */
  static CarryDrift overWeeks(GapSeries series, OrdinaryMoves moves) {
    return new CarryDrift(series, moves, List.of(), 1);
  }

  /** Returns the drift near a row, or that of the whole series if only that is known. */
  Rate around(int row) {
    Rate near = within(series.rowAfter(row, -REACH_DAYS), series.rowAfter(row, REACH_DAYS));
    return near.isKnown() || !overall.isKnown() ? near : overall;
  }

  /** Returns the middle row of a block. */
  int middle(int b) {
    return (b * block + end(b) - 1) / 2;
  }

  private int end(int b) {
    return Math.min(series.size(), (b + 1) * block);
  }

  private List<Slope> slopes(int apart, List<Integer> stepRows) {
    List<Slope> slopes = new ArrayList<>();
    int next = 0;
    for (int b = 0; b + apart < medians.length; b++) {
      while (next < stepRows.size() && stepRows.get(next) <= b * block) {
        next++;
      }
      if (next == stepRows.size() || stepRows.get(next) >= end(b + apart)) {
        double days = series.days(middle(b), middle(b + apart));
        double rise = medians[b + apart] - medians[b];
        slopes.add(new Slope(middle(b + apart / 2), days, rise / days));
      }
    }
    // Fewer would all compare the same two stretches.
    return slopes.size() < apart ? List.of() : slopes;
  }

  private Rate within(int from, int to) {
    return slopesByDistance.stream()
        .map(slopes -> rate(slopes.stream().filter(s -> s.row >= from && s.row < to).toList()))
        .min(Comparator.comparingDouble(Rate::error))
        .orElseThrow();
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
