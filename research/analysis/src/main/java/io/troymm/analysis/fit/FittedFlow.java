package io.troymm.analysis.fit;

import io.troymm.intensity.KernelProvider;
import io.troymm.marketdata.FileAccount;
import java.util.List;

/** The account of a quote log, and the fit of one kernel to each of its tiers. */
public record FittedFlow(FileAccount account, KernelProvider kernel, List<TierFit> tiers) {
  /** Returns whether a parameter of any tier's kernel depends on the size. */
  public boolean dependsOnSize() {
    return tiers.stream().anyMatch(tier -> !tier.bySize().isEmpty());
  }

  /** Returns the warnings, each with its tier. */
  public List<String> warnings() {
    return tiers.stream()
        .flatMap(
            fit ->
                fit.fit().warnings().stream()
                    .map(warning -> TierFit.label(fit.tier(), fit.side()) + ": " + warning))
        .toList();
  }
}
