package io.troymm.solver.twoscale;

import io.troymm.solver.Hedge;
import io.troymm.solver.Model;

/**
 * The solution at one time: φ, and the slopes of θ in the two positions at each node.
 *
 * <p>A hedge rate hangs on the small excess of a slope over the spread. So where a hedge is active,
 * the slope kept is the very difference with which the equation was solved.
 */
final class TimeSlice {
  final ProjectedRiccatiValue quadratic;
  final double[] phi;

  /** For each instrument and node, the slope of φ. */
  private final double[][] corrections;

  private final ModelReduction reduction;
  private final UpwindDifferences differences;

  TimeSlice(
      ModelReduction reduction,
      UpwindDifferences differences,
      ProjectedRiccatiValue quadratic,
      double[] phi) {
    this.reduction = reduction;
    this.differences = differences;
    this.quadratic = quadratic;
    this.phi = phi;
    Model model = reduction.model;
    corrections = new double[model.instrumentCount()][phi.length];
    int main = reduction.main;
    int other = reduction.other;
    for (int j = 0, node = 0; j < reduction.slow.size(); j++) {
      for (int i = 0; i < reduction.fast.size(); i++, node++) {
        int side = hedgedSide(main, i, j);
        if (other >= 0) {
          int otherSide = hedgedSide(other, i, j);
          corrections[other][node] = correction(other, otherSide, i, j);
          side = side != 0 ? side : otherSide * (int) Math.signum(quadratic.plane.fast()[other]);
        }
        corrections[main][node] = correction(main, side, i, j);
      }
    }
  }

  /** Returns the slope of θ in a position at a point, with the slope of φ taken at a node. */
  double slope(int instrument, double n, double u, int i, int j) {
    return quadratic.slope(instrument).at(n, u)
        + corrections[instrument][i + j * reduction.fast.size()];
  }

  /** Returns +1 if an instrument is bought in the market at a node, −1 if it is sold, else 0. */
  private int hedgedSide(int instrument, int i, int j) {
    Model model = reduction.model;
    for (int h = 0; h < model.hedges().size(); h++) {
      Hedge hedge = model.hedges().get(h);
      if (hedge.instrument() == instrument) {
        double base = quadratic.hedgePrice(h).at(reduction.fast.node(i), reduction.slow.node(j));
        for (int side = -1; side <= 1; side += 2) {
          double price = base + correction(instrument, side, i, j) * hedge.pricePerSlope();
          boolean allowed = differences.allows(i, side * quadratic.plane.fast()[instrument]);
          if (allowed && side * price > 0 && hedge.cost().optimalRate(price) != 0) {
            return side;
          }
        }
      }
    }
    return 0;
  }

  /** Returns the slope of φ in a position, looking to one side, or to both for 0. */
  private double correction(int instrument, int side, int i, int j) {
    if (side == 0) {
      return (correction(instrument, 1, i, j) + correction(instrument, -1, i, j)) / 2;
    }
    double dn = side * quadratic.plane.fast()[instrument];
    double du = side * quadratic.plane.slow()[instrument];
    return side * differences.along(phi, i, j, dn, du);
  }
}
