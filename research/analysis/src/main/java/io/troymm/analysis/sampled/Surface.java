package io.troymm.analysis.sampled;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;

/** A function of two variables, sampled on a rectangular mesh. Immutable. */
public final class Surface {
  private final double[] xs;
  private final double[] ys;
  private final double[][] values;

  /** Creates the surface that has {@code values[i][j]} at ({@code xs[i]}, {@code ys[j]}). */
  public Surface(double[] xs, double[] ys, double[][] values) {
    this.xs = xs.clone();
    this.ys = ys.clone();
    this.values = copy(values);
  }

  /** Samples a function at each pair of places. */
  public static Surface of(double[] xs, double[] ys, DoubleBinaryOperator function) {
    double[][] values =
        Arrays.stream(xs)
            .mapToObj(x -> Arrays.stream(ys).map(y -> function.applyAsDouble(x, y)).toArray())
            .toArray(double[][]::new);
    return new Surface(xs, ys, values);
  }

  /** Returns a copy of the places along the first variable. */
  public double[] xs() {
    return xs.clone();
  }

  /** Returns a copy of the places along the second. */
  public double[] ys() {
    return ys.clone();
  }

  /** Returns a copy of the values. */
  public double[][] values() {
    return copy(values);
  }

  private static double[][] copy(double[][] rows) {
    return Arrays.stream(rows).map(double[]::clone).toArray(double[][]::new);
  }
}
