package io.troymm.solver.twoscale;

import java.util.Arrays;

/**
 * A matrix that is zero outside a band, solved in place by elimination without pivoting. That suits
 * the near-dominant diagonal of an implicit step, and Newton's method checks the result.
 *
 * <p>Rows are stored whole: two rows then share their indices, and the compiler vectorises the
 * inner loop.
 */
final class BandMatrix {
  private final double[][] rows;
  private final int reach;

  /**
   * The reach is how far from the diagonal an entry can be. A matrix that is wider than it is high
   * must be {@linkplain #fold folded} before it is factored.
   */
  BandMatrix(int height, int width, int reach) {
    rows = new double[height][width];
    this.reach = reach;
  }

  /** Sets a row to zero and returns it, to be filled. */
  double[] clearedRow(int index) {
    double[] row = rows[index];
    Arrays.fill(row, Math.max(index - reach, 0), Math.min(index + reach + 1, row.length), 0);
    return row;
  }

  /** Makes the matrix square, for a solution that reads the same backwards. */
  void fold() {
    for (int i = 0; i < rows.length; i++) {
      double[] row = rows[i];
      for (int j = rows.length; j <= Math.min(i + reach, row.length - 1); j++) {
        if (row[j] != 0) {
          row[row.length - 1 - j] += row[j];
        }
      }
    }
  }

  /** Replaces the matrix by its triangular factors. */
  void factor() {
    for (int k = 0; k < rows.length; k++) {
      double[] pivot = rows[k];
      double inverse = 1 / pivot[k];
      pivot[k] = inverse;
      int end = end(k);
      for (int i = k + 1; i < end; i++) {
        double[] row = rows[i];
        if (row[k] != 0) {
          double multiple = row[k] * inverse;
          row[k] = multiple;
          for (int j = k + 1; j < end; j++) {
            row[j] -= multiple * pivot[j];
          }
        }
      }
    }
  }

  /** Replaces a right-hand side by the solution, once the matrix is factored. */
  void solve(double[] x) {
    for (int i = 0; i < rows.length; i++) {
      x[i] -= dot(rows[i], x, Math.max(i - reach, 0), i);
    }
    for (int i = rows.length - 1; i >= 0; i--) {
      x[i] = (x[i] - dot(rows[i], x, i + 1, end(i))) * rows[i][i];
    }
  }

  private int end(int index) {
    return Math.min(index + reach + 1, rows.length);
  }

  private static double dot(double[] a, double[] b, int from, int to) {
    double sum = 0;
    for (int j = from; j < to; j++) {
      sum += a[j] * b[j];
    }
    return sum;
  }
}
