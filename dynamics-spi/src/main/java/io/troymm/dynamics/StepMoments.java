package io.troymm.dynamics;

import io.troymm.api.ComputationException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The mean and covariance of dX = (b + AX) dt + noise after a step, recomputed in place.
 *
 * <p>X(h) = X + DX + m + noise of covariance Q. With L(S) = AS + SAᵀ and w = hʲ⁺¹/(j+1)!, the three
 * are the series D = Σ w Aʲ⁺¹, m = Σ w Aʲb and Q = Σ w Lʲ(Σ), which need no inverse. Their
 * coefficients are worked out once. A step too long for these Taylor series is halved until it
 * fits, and the result doubled back by D ← 2D + D², m ← 2m + Dm and Q ← Q + (I + D)Q(I + D)ᵀ, which
 * is known as scaling and squaring. Holding D and not I + D keeps slow factors exact beside fast
 * ones.
 */
final class StepMoments {
  /** The series are summed for h‖K‖ up to this. */
  private static final double RADIUS = 0.25;

  /** Enough for that radius, and even. */
  private static final int TERMS = 18;

  final int size;

  /** D, by rows. */
  final double[] change;

  /** m. */
  final double[] shift;

  /** Q, by rows. */
  final double[] covariance;

  /** The rows and columns of the entries of D that are not zero for every step. */
  private final int[] rows;

  private final int[] columns;

  /** A bound on the rates of reversion. The series run in powers of h × rate, to stay in range. */
  private final double rate;

  private final PowerSeries changeSeries;
  private final PowerSeries shiftSeries;
  private final PowerSeries covarianceSeries;
  private final double[] vector;
  private final double[] matrix;
  private double days = Double.NaN;
  private int doublings;

  /** Prepares for some of the instruments, in the given order, and then all the factors. */
  StepMoments(Dynamics dynamics, int[] instruments) {
    int n = instruments.length;
    int k = dynamics.factors().size();
    size = n + k;
    change = new double[size * size];
    shift = new double[size];
    covariance = new double[size * size];
    vector = new double[size];
    matrix = new double[size * size];

    int first = dynamics.instruments().size();
    int[] variables =
        IntStream.concat(Arrays.stream(instruments), IntStream.range(first, first + k)).toArray();
    double[] a = new double[size * size];
    double[] b = new double[size];
    double[] sigma = new double[size * size];
    double fastest = 1e-9;
    for (int i = 0; i < size; i++) {
      b[i] = i < n ? dynamics.drift(variables[i]) : dynamics.factorDrift(i - n);
      double pull = 0;
      for (int j = 0; j < k; j++) {
        a[i * size + n + j] =
            i < n ? dynamics.loading(variables[i], j) : -dynamics.reversion(i - n, j);
        pull += i < n ? 0 : Math.abs(a[i * size + n + j]);
      }
      fastest = Math.max(fastest, pull);
      for (int j = 0; j < size; j++) {
        sigma[i * size + j] = dynamics.covariance(variables[i], variables[j]);
      }
    }
    rate = fastest;
    int[] entries = reachable(a);
    rows = Arrays.stream(entries).map(entry -> entry / size).toArray();
    columns = Arrays.stream(entries).map(entry -> entry % size).toArray();
    changeSeries = expand(a, a, false);
    shiftSeries = expand(a, b, false);
    covarianceSeries = expand(a, sigma, true);
  }

  /** Sets D, m and Q for a step, unless they are set for it already. Allocates nothing. */
  void setStep(double step) {
    if (step == days) {
      return;
    }
    if (doublings > 0) {
      // Doubling writes entries that the series leave alone.
      Arrays.fill(change, 0);
      Arrays.fill(shift, 0);
      Arrays.fill(covariance, 0);
    }
    days = Double.NaN;
    doublings = Math.max(0, Math.getExponent(step * rate / RADIUS) + 1);
    double h = doublings == 0 ? step : Math.scalb(step, -doublings);
    double x = h * rate;
    // Prices feed nothing back, so they delay the decay of the terms by two at most.
    int terms = 3;
    for (double power = 2 * x, factorial = 1; power > 1e-17 * factorial && terms < TERMS; ) {
      power *= 2 * x;
      factorial *= ++terms;
    }
    changeSeries.sum(terms, x, h, change);
    shiftSeries.sum(terms, x, h, shift);
    covarianceSeries.sum(terms, x, h, covariance);
    for (int i = 0; i < doublings; i++) {
      doubleStep();
    }
    for (int i = 0; i < size; i++) {
      if (!Double.isFinite(covariance[i * size + i] + shift[i] + change[i * size + i])) {
        throw new ComputationException("the dynamics overflow over a step of " + step + " days");
      }
    }
    days = step;
  }

  /** Replaces a mean x by x + Dx + m. The mean may be m itself. */
  void advanceMean(double[] x) {
    for (int i = 0; i < size; i++) {
      vector[i] = shift[i];
    }
    for (int e = 0; e < rows.length; e++) {
      vector[rows[e]] += change[rows[e] * size + columns[e]] * x[columns[e]];
    }
    for (int i = 0; i < size; i++) {
      x[i] += vector[i];
    }
  }

  /** Replaces a covariance P by (I + D)P(I + D)ᵀ + Q. P may be Q itself. */
  void advanceCovariance(double[] p) {
    int d = size;
    double[] t = matrix;
    System.arraycopy(p, 0, t, 0, t.length);
    for (int e = 0; e < rows.length; e++) {
      int to = rows[e] * d;
      int from = columns[e] * d;
      double weight = change[to + columns[e]];
      for (int j = 0; j < d; j++) {
        t[to + j] += weight * p[from + j];
      }
    }
    for (int i = 0; i < t.length; i++) {
      p[i] = t[i] + covariance[i];
    }
    for (int e = 0; e < rows.length; e++) {
      int row = rows[e];
      int column = columns[e];
      double weight = change[row * d + column];
      for (int j = 0; j <= row; j++) {
        p[j * d + row] += weight * t[j * d + column];
      }
    }
    for (int i = 1; i < d; i++) {
      for (int j = 0; j < i; j++) {
        p[i * d + j] = p[j * d + i];
      }
    }
  }

  private void doubleStep() {
    advanceMean(shift);
    advanceCovariance(covariance);
    multiply(change, change, size, matrix);
    for (int i = 0; i < change.length; i++) {
      change[i] = 2 * change[i] + matrix[i];
    }
  }

  /**
   * Returns the series from its first term. Each next one comes from A, or from L, times the last.
   */
  private PowerSeries expand(double[] a, double[] first, boolean byL) {
    double[][] series = new double[TERMS][];
    series[0] = first;
    for (int j = 1; j < TERMS; j++) {
      double[] product = multiply(a, series[j - 1], first.length / size, new double[first.length]);
      double divisor = rate * (j + 1);
      series[j] = new double[first.length];
      Arrays.setAll(
          series[j], i -> (product[i] + (byL ? product[i % size * size + i / size] : 0)) / divisor);
    }
    return new PowerSeries(series);
  }

  /** Sets and returns the product of a matrix as sparse as D and one of some width. */
  private double[] multiply(double[] sparse, double[] dense, int width, double[] product) {
    Arrays.fill(product, 0);
    for (int e = 0; e < rows.length; e++) {
      double weight = sparse[rows[e] * size + columns[e]];
      for (int j = 0; j < width; j++) {
        product[rows[e] * width + j] += weight * dense[columns[e] * width + j];
      }
    }
    return product;
  }

  /** Returns the entries that are not zero in some power of A, by Warshall's closure. */
  private int[] reachable(double[] a) {
    boolean[] linked = new boolean[a.length];
    for (int i = 0; i < a.length; i++) {
      linked[i] = a[i] != 0;
    }
    for (int via = 0; via < size; via++) {
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size && linked[i * size + via]; j++) {
          linked[i * size + j] |= linked[via * size + j];
        }
      }
    }
    return IntStream.range(0, a.length).filter(i -> linked[i]).toArray();
  }
}
