package io.troymm.carry.screening;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Finds the steps in a gap. An <em>edge</em> is one row's move that also separates the medians of
 * the rows on each side, as a spike's does not. It is a step unless the gap soon switches back.
 */
final class StepFinder {
  /** An edge is beyond a size in bp, and some ordinary moves over a row and over a day. */
  private static final double LEAST_STEP = 5;

  private static final double ROW_DEVIATIONS = 2.5;
  private static final double DAILY_DEVIATIONS = 1.5;

  /** Noise blunts an edge, but one row must bring this share of it; a ramp brings less. */
  private static final double ABRUPT = 0.5;

  /** A move of this many of its neighbours' stands out even on the slope of a blow-out. */
  private static final double SHARP_DEVIATIONS = 4;

  /** A move into a row, between two levels. */
  record Edge(int row, double before, double size) {}

  private final GapSeries series;
  private final double least;

  /** The most rows of a spike. */
  private final int reach;

  private StepFinder(GapSeries series, OrdinaryMoves moves, OptionalDouble threshold) {
    this.series = series;
    reach = SpikeFinder.mostRows(moves.rowsPerDay());
    double ordinary =
        Math.max(
            reach > 1 ? ROW_DEVIATIONS * moves.overRows(1) : 0,
            DAILY_DEVIATIONS * moves.overDays(1));
    least = threshold.orElse(Math.max(LEAST_STEP, ordinary));
  }

  /** Returns the steps in order. A threshold replaces the least size that suits the series. */
  static List<Step> find(GapSeries series, OrdinaryMoves moves, OptionalDouble threshold) {
    BitSet switches = new BitSet();
    List<Step> steps = new ArrayList<>();
    for (Edge edge : new StepFinder(series, moves, threshold).edges()) {
      if (!switches.get(edge.row)) {
        Flicker flicker = FlickerReader.read(series, moves, edge, switches);
        if (flicker.endsOnNewContract()) {
          flicker.switches().forEach(switches::set);
          double sign = flicker.switches().indexOf(edge.row) % 2 == 0 ? 1 : -1;
          steps.add(new Step(flicker.bestRow(), sign * edge.size, flicker));
        }
      }
    }
    steps.sort(Comparator.comparingInt(Step::row));
    return steps;
  }

  /** Returns the edges, the clearest first. One intraday row at an end is a bad price. */
  private List<Edge> edges() {
    List<Edge> edges = new ArrayList<>();
    int margin = reach == 1 ? 0 : 1;
    for (int row = 1 + margin; row < series.size() - margin; row++) {
      if (Math.abs(series.move(row)) > ABRUPT * least) {
        Edge edge = edgeAt(row);
        double share = series.move(row) / edge.size;
        if (Math.abs(edge.size) > least && share > ABRUPT && share < 1 / ABRUPT) {
          edges.add(edge);
        }
      }
    }
    edges.sort(
        Comparator.comparingDouble(
            edge -> -Math.min(Math.abs(edge.size), Math.abs(series.move(edge.row)))));
    return edges;
  }

  /** Where a spike is one row, the reader of flicker finds it, so one row on each side will do. */
  private Edge edgeAt(int row) {
    int side = reach == 1 ? 1 : 2 * reach + 1;
    int from = Math.max(0, row - side);
    int to = Math.min(series.size(), row + side);
    double before = series.median(from, row);
    double size = series.median(row, to) - before;
    double move = series.move(row);
    if (reach > 1 && Math.abs(move) > least) {
      // A slope moves the medians apart, by what the other rows' moves add up to.
      double slope = Medians.of(from + 1, to, series::move);
      double net = size - slope * (to - from) / 2;
      double scatter = Medians.deviation(from + 1, to, series::move);
      if (Math.abs(slope) > scatter && Math.abs(move) > SHARP_DEVIATIONS * scatter) {
        return new Edge(row, series.gap(row - 1), net / move > ABRUPT ? move : 0);
      }
    }
    return new Edge(row, before, size);
  }
}
