package io.troymm.solver.contract;

import io.troymm.api.Layout;
import io.troymm.api.Policy;
import io.troymm.api.Rung;
import io.troymm.api.Side;
import io.troymm.solver.Feature;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * What a user must hear about a solver and its policy, whether or not the solver says so itself.
 */
public final class SolverWarnings {
  /** In bp. Ladders are shown to this, and a solver on a mesh is no more exact. */
  private static final double LEAST_INVERSION = 1e-3;

  private SolverWarnings() {}

  /** Returns both kinds of warning for a policy and the solver that found it. */
  public static List<String> all(Model model, Solver solver, Policy policy) {
    List<String> warnings = new ArrayList<>();
    ignoredFeatures(model, solver).ifPresent(warnings::add);
    warnings.addAll(invertedLadders(policy));
    return warnings;
  }

  /** Returns a sentence if a model has features that a solver does not declare. */
  public static Optional<String> ignoredFeatures(Model model, Solver solver) {
    List<String> ignored =
        model.features().stream()
            .filter(feature -> !solver.features().contains(feature))
            .map(SolverWarnings::name)
            .toList();
    return ignored.isEmpty()
        ? Optional.empty()
        : Optional.of(
            ("the solver ignores this model's " + String.join(" and ", ignored))
                + ", for which it declares no support, so its quotes and its value do not solve this"
                + " model");
  }

  /** Returns a sentence for each tier that, at a flat book, quotes a larger size tighter. */
  public static List<String> invertedLadders(Policy policy) {
    Layout layout = policy.layout();
    double[] flat = policy.flat().toVector();
    Map<String, String> byTier = new LinkedHashMap<>();
    for (Side side : Side.values()) {
      int widest = 0;
      double widestOffset = Double.NEGATIVE_INFINITY;
      for (int r = 0; r < layout.rungs().size(); r++) {
        Rung rung = layout.rungs().get(r);
        Rung smaller = layout.rungs().get(widest);
        double offset = policy.offset(0, flat, layout.flowIndex(r, side));
        if (!rung.tier().equals(smaller.tier()) || offset > widestOffset) {
          widest = r;
          widestOffset = offset;
        } else if (offset < widestOffset - LEAST_INVERSION) {
          byTier.putIfAbsent(
              rung.tier(),
              String.format(
                  Locale.ROOT,
                  "at a flat book, tier \"%s\" has a tighter %s for %s (%.3f bp) than for %s (%.3f bp);"
                      + " check how its kernel and markout vary with the size",
                  rung.tier(),
                  side.name().toLowerCase(Locale.ROOT),
                  size(rung),
                  offset,
                  size(smaller),
                  widestOffset));
        }
      }
    }
    return List.copyOf(byTier.values());
  }

  private static String size(Rung rung) {
    return BigDecimal.valueOf(rung.size()).stripTrailingZeros().toPlainString();
  }

  private static String name(Feature feature) {
    return switch (feature) {
      case MARKOUTS -> "markouts";
      case KERNELS_BY_SIZE -> "kernels by size";
      case RUNNING_PENALTY -> "running penalty";
    };
  }
}
