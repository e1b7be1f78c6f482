package io.troymm.solver.grid.linear;

/**
 * LU factors of a line's row-major matrix, in place. The matrices are implicit steps of Markov
 * generators, or close to them, so they need no pivoting; a breakdown shows as a non-finite result.
 * They are dense because the largest client trade crosses most of a graded line.
 */
final class DenseLu {
  private DenseLu() {}

  /** Overwrites the matrix with L below the diagonal, U above it and 1/U on it. */
  static void factor(double[] a, int n) {
    int k = 0;
    for (; k + 1 < n; k += 2) {
      eliminatePair(a, n, k);
    }
    if (k < n) {
      a[k * n + k] = 1 / a[k * n + k];
    }
  }

  /** Two columns in one pass, which halves the traffic to the rows below. */
  private static void eliminatePair(double[] a, int n, int k) {
    int first = k * n;
    int second = first + n;
    a[first + k] = 1 / a[first + k];
    double link = a[second + k] * a[first + k];
    a[second + k] = link;
    for (int j = k + 1; j < n; j++) {
      a[second + j] -= link * a[first + j];
    }
    a[second + k + 1] = 1 / a[second + k + 1];
    for (int row = second + n; row < n * n; row += n) {
      double l = a[row + k] * a[first + k];
      double m = (a[row + k + 1] - l * a[first + k + 1]) * a[second + k + 1];
      a[row + k] = l;
      a[row + k + 1] = m;
      if (l != 0 || m != 0) {
        for (int j = k + 2; j < n; j++) {
          a[row + j] -= l * a[first + j] + m * a[second + j];
        }
      }
    }
  }

  /** Overwrites {@code x} with the solution for that right-hand side. */
  static void solve(double[] lu, double[] x) {
    int n = x.length;
    for (int i = 1; i < n; i++) {
      x[i] -= dot(lu, i * n, x, 0, i);
    }
    for (int i = n - 1; i >= 0; i--) {
      x[i] = (x[i] - dot(lu, i * n, x, i + 1, n)) * lu[i * n + i];
    }
  }

  private static double dot(double[] a, int row, double[] x, int from, int to) {
    double even = 0;
    double odd = 0;
    int j = from;
    for (; j + 1 < to; j += 2) {
      even += a[row + j] * x[j];
      odd += a[row + j + 1] * x[j + 1];
    }
    return j < to ? even + odd + a[row + j] * x[j] : even + odd;
  }
}
