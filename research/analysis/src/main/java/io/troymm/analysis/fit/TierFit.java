package io.troymm.analysis.fit;

import io.troymm.api.Side;
import io.troymm.calibration.flow.FlowFit;
import io.troymm.intensity.KernelProvider;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The fit of one tier, or of one side of it. */
public record TierFit(
    String tier,
    Optional<String> instrument,
    Optional<Side> side,
    KernelProvider kernel,
    FlowFit fit) {
  /** Returns the names of the kernel's parameters that depend on the size. */
  public List<String> bySize() {
    return fit.estimates().stream()
        .filter(estimate -> estimate.size().isPresent())
        .map(FlowFit.KernelEstimate::name)
        .distinct()
        .toList();
  }

  public static String label(String tier, Optional<Side> side) {
    return "tier " + tier + side.map(one -> ", " + name(one) + " side").orElse("");
  }

  public static String name(Side side) {
    return side.name().toLowerCase(Locale.ROOT);
  }
}
