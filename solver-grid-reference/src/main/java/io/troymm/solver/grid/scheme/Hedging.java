package io.troymm.solver.grid.scheme;

/** How the dealer hedges. Lines may be evaluated on several threads at once. */
@FunctionalInterface
interface Hedging {
  /**
   * Adds the earnings per day of all hedges along a line. In both tables, row 2a is for moving up
   * axis a and row 2a + 1 for moving down it.
   *
   * @param slopes the one-sided slopes of θ
   * @param velocities zero on entry; receives the derivative of the earnings in each slope
   */
  void addEarnings(
      int worker, int line, double[][] slopes, double[] earnings, double[][] velocities);

  /** The row that describes a move along an axis at a velocity of this sign. */
  static int row(int axis, double velocity) {
    return 2 * axis + (velocity > 0 ? 0 : 1);
  }
}
