package io.troymm.cli.sweep;

import io.troymm.cli.simulate.Figure;
import io.troymm.simulation.Performance;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Function;

/** The figures of {@code troy simulate}. Every case runs on the same seed. */
record SimulationStudy(Sampling sampling) implements Study {
  @Override
  public Function<String, Row> prepare(Model model, Function<String, Solver> solvers) {
    Simulation simulation = Simulation.of(model, sampling);
    return id -> row(id, simulation.run(solvers.apply(id).solve(model)));
  }

  private static Row row(String solver, Performance result) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    for (Figure figure : Figure.of(result)) {
      String column =
          (figure.group().isHeadline() ? "" : figure.group().key() + ".") + figure.key();
      numbers.put(column, figure.estimate().value());
      numbers.put(column + "_se", figure.estimate().standardError());
    }
    numbers.put("effective_paths", result.effectivePaths());
    return Row.of(solver, numbers, result.warnings());
  }
}
