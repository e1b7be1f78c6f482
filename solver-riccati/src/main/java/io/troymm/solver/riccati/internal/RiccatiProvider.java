package io.troymm.solver.riccati.internal;

import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.solver.Solver;
import io.troymm.solver.SolverProvider;
import io.troymm.solver.riccati.RiccatiSolver;
import java.util.List;

/** Provides {@code riccati}. */
public final class RiccatiProvider implements SolverProvider {
  @Override
  public String id() {
    return "riccati";
  }

  @Override
  public String description() {
    return "The quadratic approximation of arXiv:2404.15478, for any number of instruments";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public Solver create(Parameters values) {
    return new RiccatiSolver();
  }
}
