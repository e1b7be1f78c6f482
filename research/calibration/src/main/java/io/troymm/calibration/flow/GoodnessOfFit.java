package io.troymm.calibration.flow;

import java.util.List;
import java.util.OptionalDouble;
import org.hipparchus.special.Gamma;

/**
 * Pearson's test of a fitted flow, over bands of offset within each size.
 *
 * @param bands the bands, by size and then by offset
 * @param degreesOfFreedom the number of bands less the number of estimates, or 0 if that is less
 */
public record GoodnessOfFit(List<Band> bands, int degreesOfFreedom) {
  /** Copies the list. */
  public GoodnessOfFit {
    bands = List.copyOf(bands);
  }

  /** Returns χ², the sum over bands of (observed − expected)² / expected. */
  public double chiSquare() {
    return bands.stream()
        .mapToDouble(band -> Math.pow(band.observed() - band.expected(), 2) / band.expected())
        .sum();
  }

  /** Returns the chance of so large a χ² if the fit is right; empty with no degree of freedom. */
  public OptionalDouble pValue() {
    return degreesOfFreedom == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(Gamma.regularizedGammaQ(degreesOfFreedom / 2.0, chiSquare() / 2));
  }

  /**
   * The quotes of one size within a range of offsets.
   *
   * @param size the quantity, in the instrument's unit
   * @param fromOffset the lowest offset, in bp
   * @param toOffset the highest offset, in bp
   * @param observed the fills seen
   * @param expected the fills that the fit expects
   */
  public record Band(
      double size, double fromOffset, double toOffset, long observed, double expected) {}
}
