package io.troymm.dynamics;

import java.util.Arrays;
import java.util.stream.IntStream;

/** A power series whose coefficients are arrays. Entries that are always zero cost nothing. */
final class PowerSeries {
  private final int[] entries;

  /** The coefficients of each entry in turn, lowest power first. */
  private final double[] packed;

  private final int length;

  /** Takes an even number of coefficients, lowest power first. */
  PowerSeries(double[][] coefficients) {
    length = coefficients.length;
    entries =
        IntStream.range(0, coefficients[0].length)
            .filter(i -> Arrays.stream(coefficients).anyMatch(term -> term[i] != 0))
            .toArray();
    packed = new double[entries.length * length];
    Arrays.setAll(packed, i -> coefficients[i % length][entries[i / length]]);
  }

  /** Writes a factor times the sum of the first terms at x, and leaves the zero entries alone. */
  void sum(int terms, double x, double factor, double[] result) {
    double square = x * x;
    for (int e = 0; e < entries.length; e++) {
      // Horner's rule on pairs of terms halves the chain of dependent operations.
      double value = 0;
      for (int j = e * length + ((terms - 1) & ~1); j >= e * length; j -= 2) {
        value = value * square + (packed[j] + packed[j + 1] * x);
      }
      result[entries[e]] = factor * value;
    }
  }
}
