package io.troymm.analysis.sweep;

import io.troymm.analysis.performance.Statistic;
import io.troymm.analysis.warning.PolicyWarnings;
import io.troymm.api.Policy;
import io.troymm.simulation.Performance;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;

/**
 * The figures of {@code troy simulate}. Every case runs on the same seed.
 *
 * @param onPolicyWarning hears a solver's id and a warning of its policy, on any thread. Such a
 *     warning is no reason to doubt the row, which measures what the policy is really worth.
 */
public record SimulationEvaluator(Sampling sampling, BiConsumer<String, String> onPolicyWarning)
    implements CaseEvaluator {
  @Override
  public Function<String, SweepRow> prepare(Model model, Function<String, Solver> solvers) {
    Simulation simulation = Simulation.of(model, sampling);
    return id -> {
      Solver solver = solvers.apply(id);
      Policy policy = solver.solve(model);
      PolicyWarnings.of(id, policy, model.flat()).forEach(text -> onPolicyWarning.accept(id, text));
      return row(id, solver, simulation.run(policy));
    };
  }

  private static SweepRow row(String id, Solver solver, Performance result) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (Statistic figure : Statistic.of(result)) {
      String column =
          (figure.group().isHeadline() ? "" : figure.group().key() + ".") + figure.key();
      numbers.put(column, figure.estimate().value());
      numbers.put(column + "_se", figure.estimate().standardError());
    }
    numbers.put("effective_paths", result.effectivePaths());
    List<String> warnings = new ArrayList<>(result.model().warnings());
    warnings.addAll(PolicyWarnings.ofSolver(id, solver, result.model()));
    warnings.addAll(result.warnings());
    return SweepRow.of(id, numbers, warnings);
  }
}
