package io.troymm.analysis.fit;

import io.troymm.api.Side;
import io.troymm.calibration.flow.FlowFit;
import io.troymm.intensity.KernelProvider;
import java.util.Locale;
import java.util.Optional;

/** The fit of one tier, or of one side of it. */
public record TierFit(
    String tier,
    Optional<String> instrument,
    Optional<Side> side,
    KernelProvider kernel,
    FlowFit fit) {
  public static String label(String tier, Optional<Side> side) {
    return "tier " + tier + side.map(one -> ", " + name(one) + " side").orElse("");
  }

  public static String name(Side side) {
    return side.name().toLowerCase(Locale.ROOT);
  }
}
