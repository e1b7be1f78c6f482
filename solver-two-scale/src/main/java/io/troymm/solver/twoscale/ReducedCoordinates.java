package io.troymm.solver.twoscale;

/**
 * The two coordinates of a state at one time, and the state that stands for each pair. Immutable.
 *
 * <p>The fast coordinate n is net risk, in units of the main instrument. The slow coordinate u is
 * the shadow price of the basis position, in standard deviations. Both are linear in the distance
 * from the flat state. A trade in the main instrument adds its quantity to n and leaves u alone.
 *
 * @param flat the state at n = u = 0
 * @param main the index of the main instrument
 * @param fast what each entry of the state adds to n
 * @param slow what each entry of the state adds to u
 * @param direction the most likely move of the state that adds 1 to u and nothing to n
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this package.
record ReducedCoordinates(
    double[] flat, int main, double[] fast, double[] slow, double[] direction) {
  /** Writes the state that stands for a pair of coordinates. */
  void lift(double n, double u, double[] state) {
    for (int i = 0; i < state.length; i++) {
      state[i] = flat[i] + u * direction[i];
    }
    state[main] += n;
  }

  /** Returns n. */
  double fastOf(double[] state) {
    return along(fast, state);
  }

  /** Returns u. */
  double slowOf(double[] state) {
    return along(slow, state);
  }

  private double along(double[] row, double[] state) {
    double sum = 0;
    for (int i = 0; i < row.length; i++) {
      sum += row[i] * (state[i] - flat[i]);
    }
    return sum;
  }
}
