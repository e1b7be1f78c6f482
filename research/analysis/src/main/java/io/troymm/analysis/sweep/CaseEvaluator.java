package io.troymm.analysis.sweep;

import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import java.util.function.Function;

/** What a sweep does with each model. It must give the same rows whenever and wherever it runs. */
@FunctionalInterface
public interface CaseEvaluator {
  /**
   * Does the work that all solvers share, and returns a way to get the row of each.
   *
   * @param solvers gives a solver, with this case's parameters, by its id
   */
  Function<String, SweepRow> prepare(Model model, Function<String, Solver> solvers);
}
