package io.troymm.solver.riccati.internal;

import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.solver.Solver;
import io.troymm.solver.SolverProvider;
import io.troymm.solver.riccati.ConsistentRiccatiSolver;
import java.util.List;

/** Provides {@code riccati-consistent}. */
public final class ConsistentProvider implements SolverProvider {
  @Override
  public String id() {
    return "riccati-consistent";
  }

  @Override
  public String description() {
    return "The quadratic approximation fitted to its own policy, for any number of instruments";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public Solver create(Parameters values) {
    return new ConsistentRiccatiSolver();
  }
}
