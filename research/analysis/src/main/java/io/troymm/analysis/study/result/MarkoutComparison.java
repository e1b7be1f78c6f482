package io.troymm.analysis.study.result;

import io.troymm.analysis.sampled.Curve;
import io.troymm.simulation.Performance;
import java.util.List;

/**
 * A dealer who allows for the markouts beside one who ignores them.
 *
 * @param shares the shares of the model's markouts at which both were simulated, rising to 1
 */
public record MarkoutComparison(List<Double> shares, Dealer allowing, Dealer ignoring) {
  /**
   * One of the two.
   *
   * @param results what it earns at each share
   * @param spreads for some tiers, at the model's own markouts
   */
  public record Dealer(String name, List<Performance> results, List<TierSpreads> spreads) {
    /** Returns what it earns at the model's own markouts. */
    public Performance own() {
      return results.get(results.size() - 1);
    }
  }

  /** A tier's spread at a flat book, against the size. */
  public record TierSpreads(String tier, Curve bySize) {}
}
