package io.troymm.simulation;

import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.Transition;
import java.util.stream.IntStream;

/**
 * The exact move of prices and factors over one step, split in two. Immutable.
 *
 * <pre>
 * ΔX = m + DY + Bξ + ε
 * </pre>
 *
 * <p>X is the prices and then the factors Y. ξ is standard normal, with one entry for each factor.
 * ε is the noise that the factors do not reveal. It moves only prices, no policy can react to it,
 * and so it is never drawn.
 */
final class MarketStep {
  /** A share of a variance this small, left over by the earlier factors, is rounding. */
  private static final double ROUNDING = 1e-12;

  /** m. */
  final double[] shift;

  /** D. */
  final double[][] slope;

  /** B. */
  final double[][] shock;

  /** The covariance of ε, less Σ times the step: the caller integrates Σ along its own path. */
  final double[][] varianceCorrection;

  /** Whether ξ carries some of an underlying's price risk. */
  final boolean revealsSpotRisk;

  MarketStep(Dynamics dynamics, double days) {
    Transition transition = Transition.of(dynamics, days);
    int n = dynamics.instruments().size();
    int size = transition.size();
    shift = new double[size];
    slope = new double[size][size - n];
    shock = new double[size][size - n];
    double[][] left = new double[size][size];
    for (int i = 0; i < size; i++) {
      shift[i] = transition.shift(i);
      for (int j = 0; j < size; j++) {
        left[i][j] = transition.covariance(i, j);
      }
      for (int j = n; j < size; j++) {
        slope[i][j - n] = transition.slope(i, j) - (i == j ? 1 : 0);
      }
    }
    // Cholesky's method, on the factors alone and in their order: a draw then has the same meaning
    // for steps of any length.
    for (int pivot = n; pivot < size; pivot++) {
      if (left[pivot][pivot] > ROUNDING * transition.covariance(pivot, pivot)) {
        eliminate(left, pivot, pivot - n);
      }
    }
    revealsSpotRisk =
        IntStream.range(0, n)
            .map(dynamics::underlying)
            .anyMatch(u -> left[u][u] < (1 - ROUNDING) * transition.covariance(u, u));
    varianceCorrection = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        varianceCorrection[i][j] = left[i][j] - dynamics.covariance(i, j) * days;
      }
    }
  }

  private void eliminate(double[][] left, int pivot, int draw) {
    double root = Math.sqrt(left[pivot][pivot]);
    for (int i = 0; i < left.length; i++) {
      shock[i][draw] = left[i][pivot] / root;
    }
    for (int i = 0; i < left.length; i++) {
      for (int j = 0; j < left.length; j++) {
        left[i][j] -= shock[i][draw] * shock[j][draw];
      }
    }
  }
}
