package io.troymm.analysis.study.result;

import io.troymm.simulation.Estimate;
import java.util.List;

/** A dealer's Sharpe ratios with and without its hedge in the second instrument. */
public record SharpeComparison(List<Double> riskAversions, Ratios with, Ratios without) {
  /** One dealer's ratio at each γ. */
  public record Ratios(String dealer, List<Estimate> estimates) {}
}
