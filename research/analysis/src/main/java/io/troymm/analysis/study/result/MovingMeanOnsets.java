package io.troymm.analysis.study.result;

import io.troymm.analysis.sampled.Curve;
import java.util.List;
import java.util.Optional;

/**
 * The deviations at which the dealer starts to trade the basis, against σ_D/σ_E.
 *
 * @param arbitrage where it starts to trade both legs at once, if it hedges in both
 */
public record MovingMeanOnsets(List<Onset> hedges, Optional<Curve> arbitrage) {
  /** Where a flat dealer starts an action in one leg, such as "buying spot". */
  public record Onset(int instrument, String action, Curve deviation) {}
}
