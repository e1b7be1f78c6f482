package io.troymm.carry.screening;

import java.util.stream.IntStream;

/** The median of the gap over the rows around each, in a window that no spike can fill half of. */
final class RunningMedian {
  private static final int LEAST_LEVEL_ROWS = 3;

  /** The rows on each side of the middle one. */
  final int reach;

  private final GapSeries series;

  RunningMedian(GapSeries series, OrdinaryMoves moves) {
    this.series = series;
    reach = SpikeFinder.mostRows(moves.rowsPerDay());
  }

  /** The window narrows towards the ends of the series, so that it stays centred. */
  double at(int row) {
    int side = Math.min(reach, Math.min(row, series.size() - 1 - row));
    return series.median(row - side, row + side + 1);
  }

  /** Returns the median of those rows around an edge that lie in one direction from its middle. */
  double levelOnSide(int row, double middle, double direction) {
    int side = Math.max(LEAST_LEVEL_ROWS, reach + 1);
    double[] gaps =
        IntStream.range(Math.max(0, row - side), Math.min(series.size(), row + side))
            .mapToDouble(series::gap)
            .filter(gap -> (gap - middle) * direction >= 0)
            .toArray();
    return Medians.of(0, gaps.length, i -> gaps[i]);
  }
}
