package io.troymm.carry.screening;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Finds the steps in a gap. A running median keeps steps and ramps as they are, and drops spikes
 * and brief flicker. An <em>edge</em> is an abrupt move of that median. Edges of one size that
 * alternate in sign within days are flicker: an odd number make one step, and an even number none.
 */
final class StepFinder {
  private static final double LEAST_STEP = 5;

  /** A step is this many ordinary moves over a row or two, over its own row, and over a day. */
  private static final double NEARBY_DEVIATIONS = 3;

  private static final double OWN_DEVIATIONS = 2;
  private static final double DAILY_DEVIATIONS = 1.5;

  /** Noise blunts an edge, but one row must bring this share of it; a ramp brings less. */
  private static final double ABRUPT = 0.45;

  /** With this share, it does not matter how much the rows around it move. */
  private static final double SHARP = 0.75;

  /** The gap is agitated where its moves are this many times the ordinary ones. */
  private static final double AGITATED = 2;

  /** A move of the running median, from one level to another. */
  record Edge(int row, double before, double size) {}

  private final GapSeries series;
  private final OrdinaryMoves moves;
  private final OptionalDouble threshold;
  private final RunningMedian median;

  private StepFinder(GapSeries series, OrdinaryMoves moves, OptionalDouble threshold) {
    this.series = series;
    this.moves = moves;
    this.threshold = threshold;
    median = new RunningMedian(series, moves);
  }

  /** Returns the steps in order. A threshold replaces the least size that suits the series. */
  static List<Step> find(GapSeries series, OrdinaryMoves moves, OptionalDouble threshold) {
    StepFinder finder = new StepFinder(series, moves, threshold);
    List<Edge> edges = finder.edges();
    List<Step> steps = new ArrayList<>();
    while (!edges.isEmpty()) {
      List<Edge> chain = finder.takeChain(edges);
      if (chain.size() % 2 == 1) {
        steps.add(new FlickerReader(series, moves, chain).step());
      }
    }
    steps.sort(Comparator.comparingInt(Step::row));
    return steps;
  }

  /** One row at either end of the prices is a bad print, as far as anyone can tell. */
  private List<Edge> edges() {
    double least =
        threshold.orElse(
            Math.max(
                Math.max(LEAST_STEP, NEARBY_DEVIATIONS * moves.overRows(median.reach / 3.0)),
                DAILY_DEVIATIONS * moves.overDays(1)));
    List<Edge> edges = new ArrayList<>();
    int next = 2;
    for (int row = 1; row < series.size(); row++) {
      // The median can only jump near a row that does.
      if (Math.abs(series.move(row)) > ABRUPT * least) {
        int end = Math.min(series.size() - 1, row + median.reach + 1);
        for (next = Math.max(next, row - median.reach); next < end; next++) {
          addEdge(next, least, edges);
        }
      }
    }
    return edges;
  }

  private void addEdge(int row, double leastAnywhere, List<Edge> edges) {
    double least = threshold.orElse(Math.max(leastAnywhere, OWN_DEVIATIONS * moves.into(row)));
    double from = median.at(row - 1);
    double move = median.at(row) - from;
    if (Math.abs(move) < ABRUPT * least) {
      return;
    }
    double before = median.levelOnSide(row, from + move / 2, -move);
    double size = median.levelOnSide(row, from + move / 2, move) - before;
    double nearby = moves.around(row);
    if (move / size > SHARP || nearby < AGITATED * moves.overRows(1)) {
      if (Math.abs(size) > least && move / size > ABRUPT) {
        edges.add(new Edge(row, before, size));
      }
    } else if (Math.abs(move) > Math.max(least, NEARBY_DEVIATIONS * nearby)) {
      edges.add(new Edge(row, from, move));
    }
  }

  /** Removes and returns the first edge, and each later one that soon undoes the one before it. */
  private List<Edge> takeChain(List<Edge> edges) {
    List<Edge> chain = new ArrayList<>(List.of(edges.remove(0)));
    int next = 0;
    while (next < edges.size()) {
      Edge last = chain.get(chain.size() - 1);
      Edge edge = edges.get(next);
      if (edge.row - last.row > Flicker.QUIET_DAYS * moves.rowsPerDay()) {
        break;
      }
      double ordinary = Math.max(moves.into(last.row), moves.into(edge.row));
      if (Flicker.matches(-edge.size, last.size, ordinary)) {
        chain.add(edges.remove(next));
      } else {
        next++;
      }
    }
    return chain;
  }
}
