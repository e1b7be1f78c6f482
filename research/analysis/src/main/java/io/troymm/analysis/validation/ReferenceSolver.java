package io.troymm.analysis.validation;

import io.troymm.api.InvalidInputException;
import io.troymm.config.Plugins;
import io.troymm.solver.Solver;
import io.troymm.solver.SolverProvider;
import io.troymm.solver.grid.GridSolver;
import java.util.List;
import java.util.function.Function;

/** The solver that finds the optimum, and those that are judged against it. */
public final class ReferenceSolver {
  /** The id of its plugin. */
  public static final String ID = "grid";

  private ReferenceSolver() {}

  /** Returns the ids of all other installed solvers, which a validation takes if none is named. */
  public static List<String> others(Plugins plugins) {
    return plugins.solvers().stream().map(SolverProvider::id).filter(id -> !id.equals(ID)).toList();
  }

  /** Returns the grid out of solvers that are given by their ids. */
  public static GridSolver among(Function<String, Solver> solvers) {
    if (solvers.apply(ID) instanceof GridSolver grid) {
      return grid;
    }
    throw new InvalidInputException("a plugin has replaced the solver grid, which validate needs");
  }
}
