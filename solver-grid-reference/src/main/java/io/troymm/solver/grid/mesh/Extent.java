package io.troymm.solver.grid.mesh;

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
public record Extent(
    double centre,
    double core,
    double spread,
    double reach,
    double step,
    boolean moves,
    double crowded) {
  /** The extra nodes are as many as this many e-folds of distance take. */
  private static final double EXTRA_FOLDS = 5;

  /** The last node may fall short of the reach by this share of a cell. */
  private static final double SHORTFALL = 0.25;

  private static final double CROWDED_IN_CUSPS = 1.5;
  private static final int LEAST_PER_SIDE = 2;
  private static final double EVEN_CORE_IN_REACHES = 100;

  static Extent graded(double centre, double core, double spread, double reach, double step) {
    return new Extent(centre, core, spread, reach, step, true, Double.POSITIVE_INFINITY);
  }

  /** An axis whose core is so wide that it is not graded. */
  static Extent even(double centre, double spread, double reach, double spacing) {
    double core = EVEN_CORE_IN_REACHES * reach;
    return graded(centre, core, spread, reach, spacing / core);
  }

  /** An axis that only tells the policy how to act away from a starting value it never leaves. */
  public static Extent fixed(double centre, double reach) {
    return new Extent(
        centre, reach, reach / 4, reach, asinh(1) / 2, false, Double.POSITIVE_INFINITY);
  }

  /** Crowds the nodes out to a distance at which θ has a cusp. */
  Extent withCusp(double distance) {
    double within = CROWDED_IN_CUSPS * Math.max(distance, core);
    return moves ? new Extent(centre, core, spread, reach, step, true, within) : this;
  }

  Extent stretched(double factor) {
    return moves ? new Extent(centre, core, spread, factor * reach, step, true, crowded) : this;
  }

  int perSide(double resolution, double widening) {
    if (!moves) {
      return LEAST_PER_SIDE;
    }
    double usual =
        Math.max(LEAST_PER_SIDE, Math.ceil(folds(reach) * resolution / step - SHORTFALL));
    return (int) (usual + Math.ceil((folds(widening * reach) - folds(reach)) * resolution / step));
  }

  /** Widening adds nodes at the ends and leaves the others where they were. */
  public Axis axis(double resolution, double widening) {
    int perSide = perSide(resolution, widening);
    double[] nodes = new double[2 * perSide + 1];
    Arrays.fill(nodes, centre);
    double x = 0;
    for (int j = 1; j <= perSide; j++) {
      x =
          ConcaveInverse.solve(
              this::folds, this::density, j * (moves ? step / resolution : step), x);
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
