package io.troymm.benchmarks;

import static io.troymm.numerics.Matrices.plus;
import static io.troymm.numerics.Matrices.scaled;
import static io.troymm.numerics.Matrices.solve;
import static io.troymm.numerics.Matrices.times;
import static io.troymm.numerics.Matrices.transposed;

import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.KalmanFilter;
import io.troymm.numerics.Matrices;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * The baseline: a textbook Kalman filter on spot and the factors, with Van Loan's matrix
 * exponential for each row. It takes dynamics with no constant drift whose first factor is the
 * basis.
 *
 * <pre>
 * exp(h [[A, Σ], [0, −Aᵀ]]) = [[Φ, B], [0, Φ⁻ᵀ]],    Q = BΦᵀ
 * </pre>
 *
 * <p>A is the slope of the drift, and Φ and Q are the transition matrix and the noise's covariance
 * over a step h.
 */
final class EjmlKalmanFilter {
  private final int size;
  private final DMatrixRMaj generator;
  private final DMatrixRMaj start;
  private final DMatrixRMaj observed;
  private final DMatrixRMaj noise;

  /** Σ is divided by this in the exponential, which would otherwise need extra squarings. */
  private final double scale;

  EjmlKalmanFilter(Dynamics dynamics, double noiseDeviation) {
    size = 1 + dynamics.factors().size();
    scale = dynamics.covariance(0, 0);
    generator = new DMatrixRMaj(2 * size, 2 * size);
    start = new DMatrixRMaj(size, size);
    KalmanFilter longRun = new KalmanFilter(dynamics);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        generator.set(
            i, size + j, dynamics.covariance(i == 0 ? 0 : i + 1, j == 0 ? 0 : j + 1) / scale);
        if (i > 0 && j > 0) {
          generator.set(i, j, -dynamics.reversion(i - 1, j - 1));
          generator.set(size + j, size + i, dynamics.reversion(i - 1, j - 1));
          start.set(i, j, longRun.covariance(i - 1, j - 1));
        }
      }
    }
    observed = CommonOps_DDRM.identity(2, size);
    noise = CommonOps_DDRM.diag(0, noiseDeviation * noiseDeviation);
  }

  double logLikelihood(double[] steps, double[] moves, double[] bases) {
    DMatrixRMaj x = new DMatrixRMaj(size, 1);
    DMatrixRMaj p = start;
    double spot = 0;
    double sum = 0;
    for (int row = 0; row < steps.length; row++) {
      DMatrixRMaj blocks = Matrices.exponential(scaled(steps[row], generator));
      DMatrixRMaj phi = CommonOps_DDRM.extract(blocks, 0, size, 0, size);
      DMatrixRMaj upper = CommonOps_DDRM.extract(blocks, 0, size, size, 2 * size);
      x = times(phi, x);
      p = times(plus(times(phi, p), scale, upper), transposed(phi));

      spot += moves[row];
      DMatrixRMaj v =
          plus(new DMatrixRMaj(new double[] {spot, bases[row]}), -1, times(observed, x));
      DMatrixRMaj hp = times(observed, p);
      DMatrixRMaj s = plus(times(hp, transposed(observed)), 1, noise);
      DMatrixRMaj gain = transposed(solve(s, hp));
      x = plus(x, 1, times(gain, v));
      p = Matrices.symmetric(plus(p, -1, times(gain, hp)));
      sum +=
          2 * Math.log(2 * Math.PI)
              + Math.log(CommonOps_DDRM.det(s))
              + CommonOps_DDRM.dot(v, solve(s, v));
    }
    return -sum / 2;
  }
}
