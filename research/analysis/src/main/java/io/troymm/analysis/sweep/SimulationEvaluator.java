package io.troymm.analysis.sweep;

import io.troymm.analysis.performance.Statistic;
import io.troymm.simulation.Performance;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** The figures of {@code troy simulate}. Every case runs on the same seed. */
public record SimulationEvaluator(Sampling sampling) implements CaseEvaluator {
  @Override
  public Function<String, SweepRow> prepare(Model model, Function<String, Solver> solvers) {
    Simulation simulation = Simulation.of(model, sampling);
    return id -> row(id, simulation.run(solvers.apply(id).solve(model)));
  }

  private static SweepRow row(String solver, Performance result) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (Statistic figure : Statistic.of(result)) {
      String column =
          (figure.group().isHeadline() ? "" : figure.group().key() + ".") + figure.key();
      numbers.put(column, figure.estimate().value());
      numbers.put(column + "_se", figure.estimate().standardError());
    }
    numbers.put("effective_paths", result.effectivePaths());
    return SweepRow.of(solver, numbers, result.warnings());
  }
}
