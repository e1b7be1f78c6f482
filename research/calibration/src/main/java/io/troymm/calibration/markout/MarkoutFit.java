package io.troymm.calibration.markout;

import io.troymm.api.Side;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The markouts of the tiers that trade one underlying.
 *
 * @param horizon the time after a trade at which the levels are read
 * @param resolution the time between the prices that were used
 * @param tiers those with a fill at a time that has prices, in the order given
 * @param unpricedFills how many fills fell outside the prices or in a break, and were left out
 * @param warnings reasons to doubt the figures
 * @since 0.2.0
 */
public record MarkoutFit(
    Duration horizon,
    Duration resolution,
    List<Tier> tiers,
    long unpricedFills,
    List<String> warnings) {
  /** Copies the lists. */
  public MarkoutFit {
    tiers = List.copyOf(tiers);
    warnings = List.copyOf(warnings);
  }

  /**
   * The markouts of one tier.
   *
   * @param name the tier's name
   * @param instrument what it traded, if the log says
   * @param bothSides those of all its fills
   * @param bySide those of each of the dealer's sides that has a fill
   */
  public record Tier(
      String name, Optional<String> instrument, Markouts bothSides, Map<Side, Markouts> bySide) {
    /** Copies the map. */
    public Tier {
      bySide = Map.copyOf(bySide);
    }
  }
}
