package io.troymm.solver.grid.mesh;

import java.util.function.DoubleUnaryOperator;

/**
 * Inverts the rising, concave maps that grade the meshes, by Newton's x ← x + (y − f(x)) / f′(x).
 */
final class ConcaveInverse {
  private static final int ITERATIONS = 20;

  private ConcaveInverse() {}

  /**
   * Returns the x at which f is {@code wanted}. From a start below it, Newton's method only rises.
   */
  static double solve(
      DoubleUnaryOperator f, DoubleUnaryOperator slope, double wanted, double start) {
    double x = start;
    for (int iteration = 0; iteration < ITERATIONS; iteration++) {
      x += (wanted - f.applyAsDouble(x)) / slope.applyAsDouble(x);
    }
    return x;
  }
}
