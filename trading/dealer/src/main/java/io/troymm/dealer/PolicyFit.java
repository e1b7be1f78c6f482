package io.troymm.dealer;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.Flow;
import io.troymm.solver.GreedyPolicy;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;

/**
 * Checks a policy against the model that it is to run with. Only a {@link GreedyPolicy} tells which
 * model it was solved for; of any other, only the layout is known.
 */
final class PolicyFit {
  private static final Map<Policy, Model> STARTS = Collections.synchronizedMap(new WeakHashMap<>());

  private PolicyFit() {}

  /** Refuses a pair that cannot be meant: another layout, other bases or another asset. */
  static void require(Model model, Policy policy) {
    Optional<String> conflict = conflict(model, policy);
    if (conflict.isPresent()) {
      throw new InvalidInputException(
          "the policy was not solved for this model: " + conflict.get());
    }
  }

  /**
   * Describes a policy that was solved for another market or objective. That is how a stressed
   * policy is run, and also what a host that forgot to solve its new model passes.
   */
  static Optional<String> warning(Model model, Policy policy, long version) {
    if (!(policy instanceof GreedyPolicy greedy)) {
      return Optional.empty();
    }
    Model solved = greedy.model();
    List<String> differences = new ArrayList<>();
    if (!market(solved).equals(market(model))) {
      differences.add("other dynamics, client flows or hedges than its model's");
    }
    if (solved.riskAversion() != model.riskAversion()) {
      differences.add(
          ("a risk aversion of " + solved.riskAversion())
              + (", where its model has " + model.riskAversion()));
    }
    if (solved.objective() != model.objective()) {
      differences.add(
          ("the objective " + solved.objective().id())
              + (", where its model has " + model.objective().id()));
    }
    return differences.isEmpty()
        ? Optional.empty()
        : Optional.of(
            ("policy " + version + " was solved for " + String.join(", and for ", differences))
                + "; if that is not meant, solve the model that you pass with it");
  }

  /** Returns false for the model that a policy last started with, as on each path of a backtest. */
  static boolean isNewStart(Model model, Policy policy) {
    return !model.equals(STARTS.put(policy, model));
  }

  private static Optional<String> conflict(Model model, Policy policy) {
    if (!policy.layout().equals(model.layout())) {
      return Optional.of("their instruments, factors or sizes differ");
    }
    if (!(policy instanceof GreedyPolicy greedy)) {
      return Optional.empty();
    }
    if (!greedy.model().dynamics().bases().equals(model.dynamics().bases())) {
      return Optional.of("their derivatives have other underlyings or bases");
    }
    return AssetIdentity.of(greedy.model()).conflictWith(model);
  }

  /** Lists the dynamics, and samples each kernel and cost, as plugins need not define equality. */
  private static List<Double> market(Model model) {
    Dynamics dynamics = model.dynamics();
    int n = model.instrumentCount();
    List<Double> numbers = new ArrayList<>();
    for (int a = 0; a < model.dimension(); a++) {
      numbers.add(a < n ? dynamics.drift(a) : dynamics.factorDrift(a - n));
      for (int b = 0; b < model.dimension(); b++) {
        numbers.add(dynamics.covariance(a, b));
        if (b >= n) {
          numbers.add(a < n ? dynamics.loading(a, b - n) : dynamics.reversion(a - n, b - n));
        }
      }
    }
    for (Flow flow : model.flows()) {
      numbers.addAll(List.of(flow.fillRate(0), flow.fillRate(1), flow.markout() + 0.0));
    }
    for (Hedge hedge : model.hedges()) {
      numbers.addAll(
          List.of((double) hedge.instrument(), hedge.costPerDay(1), hedge.costPerDay(1e6)));
      for (int i = 0; i < n; i++) {
        numbers.add(model.impact(i, hedge.instrument()));
      }
    }
    return numbers;
  }
}
