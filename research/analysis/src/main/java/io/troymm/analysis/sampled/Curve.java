package io.troymm.analysis.sampled;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * A function of one variable, sampled at some places. A value that is missing is NaN. Immutable.
 */
public final class Curve {
  private final double[] places;
  private final double[] values;

  /** Creates a curve from one value for each place. */
  public Curve(double[] places, double[] values) {
    this.places = places.clone();
    this.values = values.clone();
  }

  /** Samples a function at each place in turn. */
  public static Curve of(double[] places, DoubleUnaryOperator function) {
    return new Curve(places, Arrays.stream(places).map(function).toArray());
  }

  /** Returns a copy of the places. */
  public double[] places() {
    return places.clone();
  }

  /** Returns a copy of the values. */
  public double[] values() {
    return values.clone();
  }
}
