package io.troymm.dynamics;

import io.troymm.api.Checks;
import java.util.Arrays;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/**
 * The exact Gaussian law of prices and factors after one step. Immutable.
 *
 * <pre>
 * X′ = ΦX + m + Lε,    LLᵀ = Q,    ε standard normal
 * </pre>
 *
 * <p>X holds the n prices and then the k factors, in bp, as {@link Dynamics#covariance} orders
 * them. K and Σ may be singular; L has as many columns as Q has rank.
 */
public final class Transition {
  /** A share of a variance this small, left over by the other variables, is rounding. */
  private static final double ROUNDING = 1e-13;

  private final int size;
  private final int instruments;
  private final double[] change;
  private final double[] shift;
  private final double[] covariance;
  private final double[][] shocks;

  private Transition(StepMoments moments, int instruments) {
    this.instruments = instruments;
    size = moments.size;
    change = moments.change;
    shift = moments.shift;
    covariance = moments.covariance;
    shocks = factorise(covariance.clone(), size);
  }

  /** Returns the transition over a step of 0 or more days. */
  public static Transition of(Dynamics dynamics, double days) {
    int n = dynamics.instruments().size();
    StepMoments moments = new StepMoments(dynamics, IntStream.range(0, n).toArray());
    moments.setStep(Checks.nonNegative("step", days));
    return new Transition(moments, n);
  }

  /** Returns n + k, the length of X. */
  public int size() {
    return size;
  }

  /** Returns Φ, the mean of one variable after the step for each bp of another before it. */
  public double slope(int row, int column) {
    return change[row * size + column] + (row == column ? 1 : 0);
  }

  /** Returns m, the mean of a variable after a step from X = 0, in bp. */
  public double shift(int row) {
    return shift[row];
  }

  /** Returns Q, in bp². */
  public double covariance(int row, int column) {
    return covariance[row * size + column];
  }

  /** Returns the rank of Q: the number of normal draws that a step takes. */
  public int rank() {
    return shocks.length;
  }

  /** Returns L, the move of a variable for one unit of a draw, in bp. */
  public double shock(int row, int draw) {
    return shocks[draw][row];
  }

  /** Writes ΦX + m to {@code to}, which must not be {@code from}. Allocates nothing. */
  public void mean(double[] from, double[] to) {
    if (from == to) {
      throw new IllegalArgumentException("a step needs separate arrays to read and to write");
    }
    for (int i = 0; i < size; i++) {
      double move = shift[i];
      for (int j = instruments; j < size; j++) {
        move += change[i * size + j] * from[j];
      }
      to[i] = from[i] + move;
    }
  }

  /** Writes a draw of X′ to {@code to}, which must not be {@code from}. Allocates nothing. */
  public void sample(double[] from, RandomGenerator random, double[] to) {
    mean(from, to);
    for (double[] shock : shocks) {
      double draw = random.nextGaussian();
      for (int i = 0; i < size; i++) {
        to[i] += shock[i] * draw;
      }
    }
  }

  /**
   * Returns the columns of L, by pivoted Cholesky factorisation: for the pivot j, the next column
   * is l = Qⱼ / √Qⱼⱼ, and Q ← Q − llᵀ. Each pivot is the variable with the largest share of its own
   * variance left, so the rank does not depend on units.
   */
  private static double[][] factorise(double[] left, int size) {
    double[] variances = new double[size];
    Arrays.setAll(variances, i -> left[i * size + i]);
    double[][] columns = new double[size][];
    for (int rank = 0; rank < size; rank++) {
      int pivot = -1;
      double largest = ROUNDING;
      for (int i = 0; i < size; i++) {
        if (variances[i] > 0 && left[i * size + i] > largest * variances[i]) {
          largest = left[i * size + i] / variances[i];
          pivot = i;
        }
      }
      if (pivot < 0) {
        return Arrays.copyOf(columns, rank);
      }
      double root = Math.sqrt(left[pivot * size + pivot]);
      double[] column = new double[size];
      for (int i = 0; i < size; i++) {
        column[i] = left[i * size + pivot] / root;
      }
      for (int i = 0; i < left.length; i++) {
        left[i] -= column[i / size] * column[i % size];
      }
      columns[rank] = column;
    }
    return columns;
  }
}
