package io.troymm.analysis.study.result;

import io.troymm.analysis.sampled.Curve;
import java.util.List;

/**
 * One tier's quotes against the position in the quoted instrument.
 *
 * @param partnerPosition what the dealer also holds of the second instrument
 */
public record QuoteLadder(String tier, double partnerPosition, List<RungPrices> rungs) {
  /** The prices for one size, less mid, in bp. */
  public record RungPrices(double size, Curve ask, Curve bid) {}
}
