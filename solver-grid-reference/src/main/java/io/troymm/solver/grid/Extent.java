package io.troymm.solver.grid;

import java.util.Arrays;

/**
 * The lengths that shape one axis, in that axis's unit.
 *
 * <p>Nodes are evenly spaced in asinh(x / core), where x is the distance from the centre. So they
 * are even within the core and spread out in proportion to x beyond it, and doubling the reach
 * costs only a few nodes.
 *
 * @param centre the coordinate of the starting state
 * @param core the width of θ's sharpest feature
 * @param spread about one standard deviation of the coordinate
 * @param reach the distance from the centre to an edge
 * @param step the spacing in asinh(x / core) at resolution 1
 * @param moves whether the coordinate can change at all; if not, the axis is never refined
 * @param crowded the distance within which extra nodes are put, or infinity for none
 */
record Extent(
    double centre, double core, double spread, double reach, double step, boolean moves, double crowded) {
  /** The extra nodes are as many as this many e-folds of distance take. */
  private static final double EXTRA_FOLDS = 5;

  static Extent graded(double centre, double core, double spread, double reach, double step) {
    return new Extent(centre, core, spread, reach, step, true, Double.POSITIVE_INFINITY);
  }

  /** An axis that only tells the policy how to act away from a starting value it never leaves. */
  static Extent fixed(double centre, double reach) {
    return new Extent(centre, reach, reach / 4, reach, asinh(1) / 2, false, Double.POSITIVE_INFINITY);
  }

  Extent crowdedWithin(double distance) {
    return moves ? new Extent(centre, core, spread, reach, step, true, distance) : this;
  }

  int perSide(double resolution, double widening) {
    return moves ? (int) Math.ceil(folds(widening * reach) * resolution / step) : 2;
  }

  /** Widening adds nodes at the ends and leaves the others where they were. */
  Axis axis(double resolution, double widening) {
    int perSide = perSide(resolution, widening);
    double[] nodes = new double[2 * perSide + 1];
    Arrays.fill(nodes, centre);
    double x = 0;
    for (int j = 1; j <= perSide; j++) {
      x = Concave.solve(this::folds, this::density, j * (moves ? step / resolution : step), x);
      nodes[perSide + j] += x;
      nodes[perSide - j] -= x;
    }
    return new Axis(nodes);
  }

  private double folds(double x) {
    return asinh(x / core) + EXTRA_FOLDS * Math.tanh(x / crowded);
  }

  private double density(double x) {
    double tanh = Math.tanh(x / crowded);
    return 1 / Math.hypot(x, core) + EXTRA_FOLDS * (1 - tanh * tanh) / crowded;
  }

  private static double asinh(double x) {
    return Math.log(x + Math.hypot(x, 1));
  }
}
