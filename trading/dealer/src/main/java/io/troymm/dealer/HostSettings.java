package io.troymm.dealer;

import java.util.Arrays;

/** The bands and the horizon's end. What the host has set on this dealer outranks a saved state. */
final class HostSettings {
  /** A basis this large, in bp, is a doubling of the price. */
  static final double DEFAULT_BAND = 1e4;

  /** Indexed by factor. */
  final double[] bands;

  long horizonEnd = PriceState.NEVER;

  private final boolean[] isBandSet;
  private boolean isHorizonEndSet;

  HostSettings(int factors) {
    bands = new double[factors];
    isBandSet = new boolean[factors];
    Arrays.fill(bands, DEFAULT_BAND);
  }

  void setBand(int factor, double band) {
    bands[factor] = band;
    isBandSet[factor] = true;
  }

  void setHorizonEnd(long time) {
    horizonEnd = time;
    isHorizonEndSet = true;
  }

  void restore(double[] savedBands, long savedHorizonEnd) {
    Arrays.setAll(bands, j -> isBandSet[j] ? bands[j] : savedBands[j]);
    horizonEnd = isHorizonEndSet ? horizonEnd : savedHorizonEnd;
  }
}
