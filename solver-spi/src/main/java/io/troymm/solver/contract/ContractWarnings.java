package io.troymm.solver.contract;

import io.troymm.api.Side;
import io.troymm.cost.ExecutionCost;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import io.troymm.solver.Tier;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Runs the checks on the kernels and costs of a model, and words what they find. */
public final class ContractWarnings {
  /** The built-in kernels and costs keep the contract at every value that they accept. */
  private static final Set<Class<?>> BUILT_IN =
      Set.of(
          FillKernel.logistic(0, 1).getClass(),
          FillKernel.exponential(1).getClass(),
          ExecutionCost.linearQuadratic(0, 1).getClass(),
          ExecutionCost.power(0, 1, 2).getClass());

  private ContractWarnings() {}

  /** Returns a sentence for each kernel and each cost that fails a check, tiers first. */
  public static List<String> of(Model model) {
    List<String> warnings = new ArrayList<>();
    for (Tier tier : model.tiers()) {
      Optional<String> bid = firstBreach(tier, Side.BID);
      Optional<String> ask = firstBreach(tier, Side.ASK);
      String kernel = "kernel of tier \"" + tier.name() + "\"";
      if (bid.equals(ask)) {
        bid.ifPresent(breach -> warnings.add(sentence(kernel, breach)));
      } else {
        bid.ifPresent(breach -> warnings.add(sentence("bid " + kernel, breach)));
        ask.ifPresent(breach -> warnings.add(sentence("ask " + kernel, breach)));
      }
    }
    for (Hedge hedge : model.hedges()) {
      String cost =
          "cost of hedge \"" + model.layout().instruments().get(hedge.instrument()) + "\"";
      firstBreach(hedge.cost(), CostChecks::all)
          .ifPresent(breach -> warnings.add(sentence(cost, breach)));
    }
    return List.copyOf(warnings);
  }

  private static Optional<String> firstBreach(Tier tier, Side side) {
    List<FillKernel> kernels = tier.demand(side).kernels();
    List<FillKernel> distinct = kernels.stream().distinct().toList();
    for (FillKernel kernel : distinct) {
      Optional<String> breach = firstBreach(kernel, KernelChecks::all);
      if (breach.isPresent()) {
        String size = "for the size " + tier.sizes().get(kernels.indexOf(kernel)) + ", ";
        return distinct.size() > 1 ? breach.map(size::concat) : breach;
      }
    }
    return Optional.empty();
  }

  private static <T> Optional<String> firstBreach(T part, Consumer<T> checks) {
    if (BUILT_IN.contains(part.getClass())) {
      return Optional.empty();
    }
    try {
      checks.accept(part);
      return Optional.empty();
    } catch (Breach breach) {
      return Optional.ofNullable(breach.getMessage());
    } catch (RuntimeException e) {
      return Optional.of("checking it threw " + e);
    }
  }

  private static String sentence(String subject, String breach) {
    return "The " + subject + " breaks its contract, so the results may be wrong: " + breach + ".";
  }
}
