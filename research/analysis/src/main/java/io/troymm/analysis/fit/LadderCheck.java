package io.troymm.analysis.fit;

import io.troymm.analysis.format.NumberText;
import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds where a fitted model, from a flat book, quotes a larger size tighter than a smaller. */
public final class LadderCheck {
  /** A difference in bp that no tick would show. */
  private static final double NEGLIGIBLE = 1e-3;

  private LadderCheck() {}

  /** Solves a model with its own solver, and returns a sentence for each tier that does so. */
  public static List<String> warnings(ModelFile file, Plugins plugins, Progress progress) {
    Model model = file.model(plugins);
    Policy policy;
    try {
      policy = file.solver(plugins).solve(model, progress);
    } catch (ComputationException | InvalidInputException e) {
      return List.of("the fitted model's quotes could not be checked: " + e.getMessage());
    }
    double[] flat = model.flat().toVector();
    List<Flow> flows = model.flows();
    Map<String, String> byTier = new LinkedHashMap<>();
    // Flows alternate between the sides, and sizes rise within a tier.
    for (int i = 2; i < flows.size(); i++) {
      Flow smaller = flows.get(i - 2);
      Flow larger = flows.get(i);
      double wide = policy.offset(0, flat, i - 2);
      double tight = policy.offset(0, flat, i);
      if (larger.rung().tier().equals(smaller.rung().tier()) && tight < wide - NEGLIGIBLE) {
        byTier.putIfAbsent(
            larger.rung().tier(),
            "tier %s: the fitted model quotes size %s tighter than size %s, at %s against %s bp on the %s of a flat book; check the standard errors, or share more between the sizes"
                .formatted(
                    larger.rung().tier(),
                    NumberText.plain(larger.size()),
                    NumberText.plain(smaller.size()),
                    NumberText.fixed(tight, 3),
                    NumberText.fixed(wide, 3),
                    TierFit.name(larger.side())));
      }
    }
    return List.copyOf(byTier.values());
  }
}
