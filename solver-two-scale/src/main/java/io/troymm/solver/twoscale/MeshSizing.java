package io.troymm.solver.twoscale;

/** How fine and how wide the three meshes are. Every constant is a pure number. */
final class MeshSizing {
  private static final double FAST_RATIO = 1.75;
  private static final int FEWEST_FAST_CELLS = 10;
  private static final int MOST_FAST_CELLS = 24;
  private static final double FAST_DEVIATIONS = 8;

  private static final double SLOW_RATIO = 2.1;
  private static final double SLOW_FIRST = 0.9;
  private static final double SLOW_DEVIATIONS = 16;

  /** Beyond this sharpness, the cells over u narrow with its square root. */
  private static final double SHARP = 10;

  private static final double MOST_REFINEMENT = 8;
  private static final int CAUTIOUS_SLOW_CELLS = 6;
  private static final double CAUTIOUS_DEVIATIONS = 6;

  /** How many times its usual reach a mesh may be stretched to cover a given state. */
  private static final double MOST_STRETCH = 8;

  private static final int FEWEST_STEPS = 5;
  private static final int MOST_STEPS = 30;
  private static final double FIRST_STEP = 0.6;
  private static final double FIRST_STEP_WITH_PENALTY = FIRST_STEP / 8;

  private MeshSizing() {}

  /**
   * Returns the mesh over net risk. Every argument is a quantity of the main instrument.
   *
   * @param deviation the standard deviation of net risk
   * @param zone the half-width of the zone without hedging, which the first cell must resolve
   * @param largest the largest trade
   * @param covered a net risk that the mesh should reach
   * @param doubled whether to take twice the usual number of cells
   */
  static GradedMesh fast(
      double deviation, double zone, double largest, double covered, boolean doubled) {
    double usual = Math.max(2 * largest, FAST_DEVIATIONS * deviation);
    double reach = Math.min(Math.max(usual, covered + largest), MOST_STRETCH * usual);
    double first = Math.max(Math.min(deviation / 4, zone / 2), deviation / 200);
    int cells = GradedMesh.cellsFor(FAST_RATIO, first, reach);
    int bounded = Math.max(FEWEST_FAST_CELLS, Math.min(cells, MOST_FAST_CELLS));
    return doubled
        ? GradedMesh.graded(2 * bounded, first / 2, reach)
        : GradedMesh.graded(bounded, first, reach);
  }

  /**
   * Returns the mesh over u. Unwinding before a penalty puts a kink at 0, so cells are narrower.
   *
   * <p>They are narrower too if the zone without hedging is. Where one hedge takes over from the
   * other between two lines, interpolation leaves both idle over a range of net risk that grows
   * with the width of the cell.
   *
   * @param sharpness the standard deviation of net risk over the half-width of that zone
   */
  static GradedMesh slow(double covered, double sharpness, boolean hasPenalty, boolean isCautious) {
    double refinement = Math.max(1, Math.min(Math.sqrt(sharpness / SHARP), MOST_REFINEMENT));
    double first = SLOW_FIRST / Math.max(refinement, hasPenalty ? 3 : 1);
    double ratio = Math.pow(SLOW_RATIO, 1 / Math.sqrt(refinement));
    double reach =
        Math.min(Math.max(SLOW_DEVIATIONS, 1.5 * covered), MOST_STRETCH * SLOW_DEVIATIONS);
    return isCautious
        ? GradedMesh.graded(CAUTIOUS_SLOW_CELLS, first / 2, CAUTIOUS_DEVIATIONS)
        : GradedMesh.graded(GradedMesh.cellsFor(ratio, first, reach), first, reach);
  }

  /**
   * Returns the shares of a horizon that is so many times as long as net risk takes to relax.
   *
   * <p>A penalty wears off like 1/τ, and the error of a step is then in proportion to Q, which can
   * be far larger than θ. So its steps start earlier and are half as long.
   *
   * @param halved whether to cut every step in two
   */
  static GradedMesh time(double relaxations, boolean hasPenalty, boolean halved) {
    double first = (hasPenalty ? FIRST_STEP_WITH_PENALTY : FIRST_STEP) / relaxations;
    int pieces = (hasPenalty ? 2 : 1) * (halved ? 2 : 1);
    int count = FEWEST_STEPS;
    while (count < MOST_STEPS && share(count - 1) > first) {
      count++;
    }
    double[] nodes = new double[2 + (count - 1) * pieces];
    for (int k = 1; k < nodes.length; k++) {
      int index = count - 1 - (k - 1) / pieces;
      int piece = (k - 1) % pieces;
      double growth = piece == 0 ? 1 : share(index - 1) / share(index);
      nodes[k] = share(index) * Math.pow(growth, (double) piece / pieces);
    }
    return new GradedMesh(nodes);
  }

  /** Returns 1, 3/8, 1/8, 3/64, 1/64 and so on: short binary fractions in a ratio near √8. */
  private static double share(int index) {
    return Math.scalb(index % 2 == 0 ? 1 : 0.375, -3 * (index / 2));
  }
}
