package io.troymm.analysis.warning;

import io.troymm.api.Policy;
import io.troymm.api.State;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.contract.SolverWarnings;
import java.util.List;
import java.util.stream.Stream;

/** The warnings about a solver and its policy, for a reader who may be comparing solvers. */
public final class PolicyWarnings {
  private PolicyWarnings() {}

  /** Returns the warnings in a state, each of which starts with the solver's id. */
  public static List<String> of(String solverId, Policy policy, State state) {
    return named(
        solverId,
        Stream.concat(
            policy.warnings(state).stream(), SolverWarnings.invertedLadders(policy).stream()));
  }

  /** Returns a warning, which starts with the solver's id, if it ignores a part of a model. */
  public static List<String> ofSolver(String solverId, Solver solver, Model model) {
    return named(solverId, SolverWarnings.ignoredFeatures(model, solver).stream());
  }

  private static List<String> named(String solverId, Stream<String> warnings) {
    return warnings
        .map(
            text ->
                text.startsWith(solverId + " ") || text.startsWith(solverId + "'s ")
                    ? text
                    : solverId + ": " + text)
        .toList();
  }
}
