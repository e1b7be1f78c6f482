package io.troymm.carry.screening;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Medians and robust standard deviations of a value over a range of indices. */
public final class Medians {
  /** The median absolute value of a standard normal variable. */
  private static final double NORMAL_MEDIAN = 0.6745;

  /** A longer range is sampled evenly. */
  private static final int MOST_SAMPLES = 4001;

  private Medians() {}

  /** Returns the median over a range that is not empty. */
  public static double of(int from, int to, IntToDoubleFunction value) {
    double[] values = sample(from, to, value);
    Arrays.sort(values);
    return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
  }

  /** Returns the median absolute deviation (MAD), scaled to the normal standard deviation. */
  static double deviation(int from, int to, IntToDoubleFunction value) {
    double centre = of(from, to, value);
    return size(from, to, i -> value.applyAsDouble(i) - centre);
  }

  /** Returns the same about zero. */
  static double size(int from, int to, IntToDoubleFunction value) {
    return of(from, to, i -> Math.abs(value.applyAsDouble(i))) / NORMAL_MEDIAN;
  }

  /** Returns the sum of the absolute deviations from the median. */
  static double absoluteDeviations(int from, int to, IntToDoubleFunction value) {
    double[] values = sample(from, to, value);
    double centre = of(0, values.length, i -> values[i]);
    return Arrays.stream(values).map(x -> Math.abs(x - centre)).sum() * (to - from) / values.length;
  }

  private static double[] sample(int from, int to, IntToDoubleFunction value) {
    double[] values = new double[Math.min(to - from, MOST_SAMPLES)];
    for (int i = 0; i < values.length; i++) {
      values[i] = value.applyAsDouble(from + (int) ((long) i * (to - from) / values.length));
    }
    return values;
  }
}
