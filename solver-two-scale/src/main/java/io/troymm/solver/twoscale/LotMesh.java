package io.troymm.solver.twoscale;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The two meshes over net risk on which lots are solved for. Immutable.
 *
 * <p>A remainder that no trade clears is borne wherever the position goes, so χ is a trend with a
 * ripple whose period is the largest lot. The trend has its nodes at whole lots. The ripple has
 * even cells for a few lots to each side of zero, and beyond them its outermost lot repeats for as
 * far as a remainder lasts.
 */
final class LotMesh {
  /** The ripple's cells are at least this many to the largest lot, and at most {@link #FINEST}. */
  private static final int COARSEST = 10;

  private static final int FINEST = 40;

  /** They reach this many of the largest lot to each side, if {@link #MOST_EVEN} cells can. */
  private static final int EVEN_LOTS = 4;

  private static final int MOST_EVEN = 100;
  private static final int GRADED = 10;

  final GradedMesh trend;
  final GradedMesh ripple;

  /** The width of the ripple's cells. */
  final double width;

  /** The largest lot. */
  final double lot;

  private final double edge;
  private final double inverseWidth;

  /**
   * Every argument is in net risk.
   *
   * @param largestLot the largest lot
   * @param smallestStep the smallest lot or client's trade, which lands on a node if it can
   * @param reach how far the continuous value was solved
   */
  LotMesh(double largestLot, double smallestStep, double reach) {
    lot = largestLot;
    double steps = largestLot / smallestStep;
    int cellsPerLot =
        (int) Math.min(FINEST, Math.round(steps * Math.max(1, Math.ceil(COARSEST / steps - 0.1))));
    int evenLots = Math.min(EVEN_LOTS, MOST_EVEN / cellsPerLot);
    width = lot / cellsPerLot;
    inverseWidth = 1 / width;
    edge = evenLots * lot;
    ripple = symmetric(evenLots * cellsPerLot, i -> i * width);
    GradedMesh beyond = GradedMesh.graded(GRADED, 1, Math.max(reach / lot - evenLots, 2 * GRADED));
    trend =
        symmetric(
            evenLots + GRADED,
            i ->
                i <= evenLots
                    ? i * lot
                    : edge + Math.rint(beyond.node(GRADED + i - evenLots)) * lot);
  }

  /** Returns whether a point is beyond the ripple's mesh. */
  boolean isFar(double n) {
    return Math.abs(n) > edge;
  }

  /** Returns the cell of the ripple's mesh that holds a point, plus its fraction. */
  double ripplePlace(double n) {
    return (n + edge) * inverseWidth;
  }

  /** Returns a point, moved by as few whole steps as bring it within the ripple's mesh. */
  double folded(double n, double step) {
    double excess = Math.abs(n) - edge;
    return excess <= 0
        ? n
        : n - Math.copySign(step > 0 ? step * Math.ceil(excess / step) : excess, n);
  }

  private static GradedMesh symmetric(int cellsEachSide, IntToDoubleFunction node) {
    return new GradedMesh(
        IntStream.rangeClosed(-cellsEachSide, cellsEachSide)
            .mapToDouble(i -> Integer.signum(i) * node.applyAsDouble(Math.abs(i)))
            .toArray());
  }
}
