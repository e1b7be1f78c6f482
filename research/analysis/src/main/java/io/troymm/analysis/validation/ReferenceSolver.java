package io.troymm.analysis.validation;

import io.troymm.config.Plugins;
import io.troymm.solver.SolverProvider;
import java.util.List;

/** The solver that finds the optimum, and those that are judged against it. */
public final class ReferenceSolver {
  /** The id of its plugin. */
  public static final String ID = "grid";

  private ReferenceSolver() {}

  /** Returns the ids of all other installed solvers, which a validation takes if none is named. */
  public static List<String> others(Plugins plugins) {
    return plugins.solvers().stream().map(SolverProvider::id).filter(id -> !id.equals(ID)).toList();
  }
}
