package io.troymm.calibration.correlation;

import java.util.Optional;
import org.hipparchus.linear.EigenDecompositionSymmetric;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealVector;

/**
 * Makes a matrix of correlations that were estimated pair by pair positive definite.
 *
 * <p>While the least eigenvalue is too small, with the eigenvector v, each entry moves by t s² vᵢ
 * vⱼ, where s is its standard error and t is such that v′Cv reaches a small margin. Of all the
 * changes that do so, this has the least sum of squares in standard errors, so an entry that is
 * well measured hardly moves.
 */
public final class CorrelationRepair {
  /** The least eigenvalue that a step aims at. Half of it is enough. */
  private static final double MARGIN = 1e-3;

  private static final double ROUNDING = 1e-12;
  private static final int MOST_STEPS = 2000;

  private CorrelationRepair() {}

  /**
   * Returns a valid matrix, equal to the one given if that is valid. It is empty if none is found.
   *
   * @param errors each entry's standard error, which is 0 if it must not change
   */
  public static Optional<double[][]> repair(double[][] matrix, double[][] errors) {
    int n = matrix.length;
    double[][] result = new double[n][];
    double[][] fixed = new double[n][n];
    for (int i = 0; i < n; i++) {
      result[i] = matrix[i].clone();
      for (int j = 0; j < n; j++) {
        fixed[i][j] = errors[i][j] == 0 ? matrix[i][j] : 0;
      }
    }
    // The entries that are fixed may leave less room than the margin, or none.
    double room = LeastEigenpair.of(fixed).value;
    double margin = room > -ROUNDING ? Math.min(MARGIN, room) : MARGIN;
    for (int step = 0; step < MOST_STEPS; step++) {
      LeastEigenpair least = LeastEigenpair.of(result);
      if (least.value > (step == 0 ? 0 : margin / 2) - ROUNDING) {
        return Optional.of(result);
      }
      if (!raise(result, errors, least.vector, margin - least.value)) {
        break;
      }
    }
    return room > -ROUNDING ? Optional.of(shrunk(matrix, fixed)) : Optional.empty();
  }

  /** Raises v′Cv by some amount, and returns whether any entry could. */
  private static boolean raise(double[][] matrix, double[][] errors, RealVector v, double amount) {
    double slope = 0;
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        slope += Math.pow(errors[i][j] * v.getEntry(i) * v.getEntry(j), 2);
      }
    }
    if (!(slope > ROUNDING * ROUNDING)) {
      return false;
    }
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < i; j++) {
        matrix[i][j] +=
            amount / slope * errors[i][j] * errors[i][j] * v.getEntry(i) * v.getEntry(j);
        matrix[j][i] = matrix[i][j];
      }
    }
    return true;
  }

  /** The last resort: moves all free entries towards 0 by the least share that serves. */
  private static double[][] shrunk(double[][] matrix, double[][] fixed) {
    for (int percent = 99; percent > 0; percent--) {
      double[][] mixed = new double[matrix.length][matrix.length];
      for (int i = 0; i < matrix.length; i++) {
        for (int j = 0; j < matrix.length; j++) {
          mixed[i][j] = fixed[i][j] + (matrix[i][j] - fixed[i][j]) * percent / 100;
        }
      }
      if (LeastEigenpair.of(mixed).value > -ROUNDING) {
        return mixed;
      }
    }
    return fixed;
  }

  private record LeastEigenpair(double value, RealVector vector) {
    static LeastEigenpair of(double[][] matrix) {
      // The eigenvalues are in decreasing order.
      var decomposition = new EigenDecompositionSymmetric(MatrixUtils.createRealMatrix(matrix));
      int last = matrix.length - 1;
      return new LeastEigenpair(
          decomposition.getEigenvalue(last), decomposition.getEigenvector(last));
    }
  }
}
