package io.troymm.analysis.validation.book;

import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsBuilder;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import io.troymm.solver.Tier;
import io.troymm.solver.internal.Books;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Holds a model's bases and other factors at their long-run means. A derivative is then the same
 * risk as its underlying, so the two become one position, which takes the clients of both and whose
 * hedge is the {@link MergedCost} of theirs.
 *
 * <p>That is exact but for two things, which tell the instruments apart. The merged position has
 * the underlying's terminal penalty. Its permanent impact is the mean of its hedges', weighted by
 * their shares of a fast trade, which are as 1 / η.
 */
final class FixedBases {
  private final Model model;
  private final Dynamics dynamics;
  private final List<String> names;
  private final List<Integer> underlyings;

  private FixedBases(Model model) {
    this.model = model;
    dynamics = model.dynamics();
    names = dynamics.instruments();
    underlyings = Books.underlyings(model).stream().map(names::indexOf).toList();
  }

  /** Returns a model with one position for each underlying, and no factor. */
  static Model of(Model model) {
    return new FixedBases(model).merged();
  }

  /** Returns whether a derivative has a penalty or an impact, which merging only approximates. */
  static boolean isApproximate(Model model) {
    int n = model.instrumentCount();
    for (int i = 0; i < n; i++) {
      int derivative = i;
      int underlying = model.dynamics().underlying(i);
      if (derivative != underlying
          && (model.terminalPenalty(derivative) + model.terminalPenalty(underlying) > 0
              || IntStream.range(0, n)
                  .anyMatch(
                      j ->
                          model.impact(j, derivative) != model.impact(j, underlying)
                              || model.impact(derivative, j) != model.impact(underlying, j)))) {
        return true;
      }
    }
    return false;
  }

  private Model merged() {
    ModelBuilder merged = model.toBuilder().dynamics(prices());
    for (Tier tier : model.tiers()) {
      String underlying = names.get(dynamics.underlying(names.indexOf(tier.instrument())));
      if (!underlying.equals(tier.instrument())) {
        merged.tier(new Tier(tier.name(), underlying, tier.sizes(), tier.bid(), tier.ask()));
      }
    }
    underlyings.forEach(underlying -> mergeHedges(underlying, merged));
    return merged.restrictTo(Books.underlyings(model)).build();
  }

  private Dynamics prices() {
    DynamicsBuilder prices = Dynamics.builder();
    for (int i : underlyings) {
      double drift = dynamics.drift(i);
      for (int factor = 0; factor < dynamics.factors().size(); factor++) {
        drift += dynamics.loading(i, factor) * dynamics.longRunMean(factor);
      }
      prices.instrument(names.get(i), Math.sqrt(dynamics.covariance(i, i)));
      prices.drift(names.get(i), drift);
      for (int j : underlyings.subList(0, underlyings.indexOf(i))) {
        prices.correlation(names.get(i), names.get(j), correlation(dynamics, i, j));
      }
    }
    return prices.build();
  }

  /** Returns the correlation of two prices; 0 if either stands still. */
  static double correlation(Dynamics dynamics, int i, int j) {
    double scale = Math.sqrt(dynamics.covariance(i, i) * dynamics.covariance(j, j));
    return scale == 0 ? 0 : Math.max(-1, Math.min(1, dynamics.covariance(i, j) / scale));
  }

  private void mergeHedges(int underlying, ModelBuilder merged) {
    List<Hedge> hedges =
        model.hedges().stream()
            .filter(hedge -> dynamics.underlying(hedge.instrument()) == underlying)
            .toList();
    if (hedges.isEmpty()) {
      return;
    }
    String name = names.get(underlying);
    double depth = hedges.stream().mapToDouble(hedge -> 1 / hedge.curvature()).sum();
    merged.hedge(name, MergedCost.of(hedges.stream().map(Hedge::cost).toList()), 1 / depth);
    for (int moved : underlyings) {
      double impact = 0;
      for (Hedge hedge : hedges) {
        impact += model.impact(moved, hedge.instrument()) / (hedge.curvature() * depth);
      }
      merged.impact(names.get(moved), name, impact);
    }
  }
}
