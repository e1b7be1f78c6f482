package io.troymm.solver.riccati.system;

import java.util.function.DoubleUnaryOperator;

/** Means of a function of a normal variable, by the trapezoidal rule. Immutable. */
final class NormalMean {
  private final double[] scores;
  private final double[] weights;
  private final double variance;

  /**
   * The mean of a function and of its derivative.
   *
   * @param slope found by Stein's identity, E f′ = E[Z f] / σ, so that f may have kinks
   */
  record Line(double mean, double slope) {}

  /** Places a number of points on each side of the mean, out to some standard deviations. */
  NormalMean(int pointsEachSide, double reach) {
    scores = new double[2 * pointsEachSide + 1];
    weights = new double[scores.length];
    double total = 0;
    for (int k = 0; k < scores.length; k++) {
      scores[k] = reach * (k - pointsEachSide) / pointsEachSide;
      weights[k] = Math.exp(-scores[k] * scores[k] / 2);
      total += weights[k];
    }
    double squares = 0;
    for (int k = 0; k < scores.length; k++) {
      weights[k] /= total;
      squares += weights[k] * scores[k] * scores[k];
    }
    variance = squares;
  }

  /** Returns the straight line that fits a function best. The deviation must be positive. */
  Line fit(DoubleUnaryOperator function, double mean, double deviation) {
    double sum = 0;
    double moment = 0;
    for (int k = 0; k < scores.length; k++) {
      double term = weights[k] * function.applyAsDouble(mean + deviation * scores[k]);
      sum += term;
      moment += term * scores[k];
    }
    return new Line(sum, moment / (variance * deviation));
  }
}
