package io.troymm.carry.screening;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The median gap over a block of rows.
 *
 * @param row the middle one
 * @param rows how many there are
 * @param days the time from the reading before, or 1 for the first
 * @param noise its standard error, in bp
 * @param step the step that leads into the block, if one does
 */
record Reading(int row, int rows, double days, double gap, double noise, @Nullable Step step) {
  /** The rows on each side of a step that are read apart, so that they show how abrupt it is. */
  private static final int SIDE_ROWS = 3;

  /** Prices are rounded, so no reading is exact. In bp. */
  private static final double LEAST_NOISE = 0.7;

  /** The moves on each side of a reading that show how turbulent the gap is there. */
  private static final int NEIGHBOURS = 3;

  /** Cuts a series at its steps, and then into blocks. Flicker is left out. */
  static List<Reading> of(GapSeries series, OrdinaryMoves moves, List<Step> steps) {
    int blockRows = moves.blockRows();
    double leastNoise = Math.max(LEAST_NOISE, moves.overRows(blockRows) / 3);
    BitSet flicker = new BitSet();
    steps.forEach(step -> flicker.or(step.flicker().wrongRows(step.row())));
    steps.forEach(step -> flicker.clear(step.row()));
    int side = Math.min(SIDE_ROWS, blockRows);
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i <= steps.size(); i++) {
      Step step = i == 0 ? null : steps.get(i - 1);
      int[] rows =
          IntStream.range(
                  step == null ? 0 : step.row(),
                  i == steps.size() ? series.size() : steps.get(i).row())
              .filter(row -> !flicker.get(row))
              .toArray();
      for (int from = 0; from < rows.length; ) {
        int left = rows.length - from;
        int count =
            from == 0 || left <= side ? Math.min(side, left) : Math.min(blockRows, left - side);
        double gap = Medians.of(from, from + count, index -> series.gap(rows[index]));
        int row = rows[from + count / 2];
        double days =
            readings.isEmpty() ? 1 : series.days(readings.get(readings.size() - 1).row, row);
        double noise =
            Math.max(moves.overRows(1), scatter(series, rows, from + count / 2)) / Math.sqrt(count);
        readings.add(
            new Reading(
                row, count, days, gap, Math.max(leastNoise, noise), from == 0 ? step : null));
        from += count;
      }
    }
    return readings;
  }

  /** Returns the robust size of the moves among some rows, near an index. */
  private static double scatter(GapSeries series, int[] rows, int index) {
    int from = Math.max(1, index - OrdinaryMoves.NEIGHBOURS);
    int to = Math.min(rows.length, index + OrdinaryMoves.NEIGHBOURS + 1);
    return from >= to
        ? 0
        : Medians.size(from, to, i -> series.gap(rows[i]) - series.gap(rows[i - 1]));
  }

  /** Returns the median size of the moves around a reading, other than its own, in bp/√day. */
  static double turbulence(List<Reading> readings, int index) {
    return Medians.of(
        Math.max(1, index - NEIGHBOURS),
        Math.min(readings.size(), index + NEIGHBOURS + 1),
        i -> {
          Reading next = readings.get(i);
          double move = Math.abs(next.gap - readings.get(i - 1).gap) - next.noise;
          return i == index ? 0 : move / Math.sqrt(next.days);
        });
  }

  /** Returns whether the rows are too few for their median to remove a spike. */
  boolean mayBeSpike() {
    return rows < SIDE_ROWS;
  }
}
