package io.troymm.dealer;

import java.util.Arrays;

/** The bands on the bases. One that the host has set on this dealer outranks a saved one. */
final class Bands {
  /** A basis this large, in bp, is a doubling of the price. */
  static final double DEFAULT = 1e4;

  /** Indexed by factor. */
  final double[] widths;

  private final boolean[] isSet;

  Bands(int factors) {
    widths = new double[factors];
    isSet = new boolean[factors];
    Arrays.fill(widths, DEFAULT);
  }

  void set(int factor, double band) {
    widths[factor] = band;
    isSet[factor] = true;
  }

  void restore(double[] savedBands) {
    Arrays.setAll(widths, j -> isSet[j] ? widths[j] : savedBands[j]);
  }
}
