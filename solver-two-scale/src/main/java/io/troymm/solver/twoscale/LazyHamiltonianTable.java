package io.troymm.solver.twoscale;

import io.troymm.intensity.QuoteHamiltonian;
import java.util.Arrays;

/**
 * H and H′ of one quote from Hermite cubics, each fitted when it is first met. A solve asks for
 * them some fifty thousand times, and each exact answer takes several exponentials. For one thread.
 */
final class LazyHamiltonianTable {
  private static final int CELLS_EACH_SIDE = 256;
  private static final int CELLS_PER_SCALE = 3;

  /**
   * A kernel such as the exponential promises any rate of trades far through mid. Past this
   * multiple of the rate of arrivals, H goes on as a straight line, so that nothing overflows.
   */
  private static final double MOST_FILLS = 100;

  private final QuoteHamiltonian exact;
  private final double lowestPrice;
  private final double width;
  private final double inverseWidth;

  /** For each knot, H and the width times H′; NaN until they are needed. */
  private final double[] knots = new double[2 * (2 * CELLS_EACH_SIDE + 1)];

  private double slope;

  LazyHamiltonianTable(QuoteHamiltonian exact) {
    this.exact = exact;
    width = scale(exact) / CELLS_PER_SCALE;
    inverseWidth = 1 / width;
    Arrays.fill(knots, Double.NaN);
    double steepest = MOST_FILLS * Math.min(-1, exact.atZero().slope());
    int cells = 0;
    while (cells < CELLS_EACH_SIDE && exact.slope(-cells * width) > steepest) {
      cells += 1 + cells / 4;
    }
    lowestPrice = cells < CELLS_EACH_SIDE ? -cells * width : Double.NEGATIVE_INFINITY;
  }

  /** Returns the change of price, in bp, over which H bends. */
  static double scale(QuoteHamiltonian hamiltonian) {
    double scale = -hamiltonian.atZero().value() / hamiltonian.atZero().slope();
    return scale > 0 ? scale : hamiltonian.offset(0);
  }

  /** Returns H(p), and leaves H′(p) for {@link #lastSlope}. */
  double value(double p) {
    if (p < lowestPrice) {
      double atLowest = value(lowestPrice);
      return atLowest + slope * (p - lowestPrice);
    }
    double place = p * inverseWidth + CELLS_EACH_SIDE;
    if (!(place >= 0 && place < 2 * CELLS_EACH_SIDE)) {
      slope = exact.slope(p);
      return exact.value(p);
    }
    int cell = (int) place;
    int at = 2 * cell;
    double rise = knots[at + 2] - knots[at];
    if (Double.isNaN(rise)) {
      rise = fill(cell + 1) - fill(cell);
    }
    double s = place - cell;
    double c1 = knots[at + 1];
    double c3 = c1 + knots[at + 3] - 2 * rise;
    double c2 = rise - c1 - c3;
    slope = (c1 + s * (2 * c2 + 3 * s * c3)) * inverseWidth;
    return knots[at] + s * (c1 + s * (c2 + s * c3));
  }

  double lastSlope() {
    return slope;
  }

  private double fill(int knot) {
    if (Double.isNaN(knots[2 * knot])) {
      double p = (knot - CELLS_EACH_SIDE) * width;
      knots[2 * knot] = exact.value(p);
      knots[2 * knot + 1] = exact.slope(p) * width;
    }
    return knots[2 * knot];
  }
}
