package io.troymm.analysis.study.result;

import io.troymm.analysis.sampled.Curve;

/** A dealer's spreads with and without its hedge in the second instrument. */
public record SpreadComparison(Spreads with, Spreads without) {
  /**
   * One dealer's ask less bid, in bp.
   *
   * @param flat against size, with no position
   * @param loaded against size, at the loaded position
   * @param topOfBook against the position in the quoted instrument
   */
  public record Spreads(
      String dealer, Curve flat, double loadedPosition, Curve loaded, Curve topOfBook) {}
}
