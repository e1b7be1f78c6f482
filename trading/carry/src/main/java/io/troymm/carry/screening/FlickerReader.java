package io.troymm.carry.screening;

import io.troymm.carry.screening.StepFinder.Edge;
import java.util.ArrayList;
import java.util.List;

/**
 * Tells which of two levels each row around a step is at. The edges give the level of most rows. A
 * row that is one step from its neighbours, towards the other level, is at that one.
 */
final class FlickerReader {
  private static final double LONGEST_DAYS = 15;
  private static final int MOST_QUIET_ROWS = 60_000;

  private final GapSeries series;
  private final OrdinaryMoves moves;
  private final List<Edge> edges;
  private final double size;
  private final RunningMedian median;

  /** Takes an odd number of edges that alternate in sign. */
  FlickerReader(GapSeries series, OrdinaryMoves moves, List<Edge> edges) {
    this.series = series;
    this.moves = moves;
    this.edges = edges;
    size =
        Math.copySign(
            Medians.of(0, edges.size(), i -> Math.abs(edges.get(i).size())), edges.get(0).size());
    median = new RunningMedian(series, moves);
  }

  Step step() {
    int from = lastFlicker(edges.get(0).row(), -1);
    int to = lastFlicker(edges.get(edges.size() - 1).row(), 1);
    List<Integer> switches = new ArrayList<>();
    int passed = 0;
    for (int row = Math.max(1, from); row <= Math.min(series.size() - 1, to + 1); row++) {
      while (passed < edges.size() && edges.get(passed).row() <= row) {
        passed++;
      }
      boolean amongNew = passed % 2 == 1;
      boolean isNew = amongNew != (row < series.size() - 1 && isStray(row, amongNew));
      if (isNew != (switches.size() % 2 == 1)) {
        switches.add(row);
      }
    }
    Flicker flicker = new Flicker(switches);
    return new Step(flicker.bestRow(), size, edges.get(0).before(), flicker);
  }

  /** Returns the furthest stray row, forwards or back, before the feed has settled. */
  private int lastFlicker(int edge, int direction) {
    double quietRows = Math.min(MOST_QUIET_ROWS, Flicker.QUIET_DAYS * moves.rowsPerDay());
    int from = Math.max(1, series.rowAfter(edge, -LONGEST_DAYS));
    int to = series.rowAfter(edge, LONGEST_DAYS);
    int last = edge;
    for (int row = edge + direction;
        row >= from && row < to && Math.abs(row - last) <= quietRows;
        row += direction) {
      // A run of strays begins and ends with a large move, which is cheap to test for.
      int outer = Math.min(series.size() - 1, direction > 0 ? row + 1 : row);
      if (Math.abs(series.move(outer)) > Math.abs(size) / 2 && isStray(row, direction > 0)) {
        last = row;
      }
    }
    return last;
  }

  private boolean isStray(int row, boolean amongNew) {
    return Flicker.matches(
        series.gap(row) - median.at(row), amongNew ? -size : size, moves.overRows(1));
  }
}
