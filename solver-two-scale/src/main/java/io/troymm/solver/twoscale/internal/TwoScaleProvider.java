package io.troymm.solver.twoscale.internal;

import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.solver.Solver;
import io.troymm.solver.SolverProvider;
import io.troymm.solver.twoscale.TwoScaleSolver;
import java.util.List;

/** Provides {@code two-scale}. */
public final class TwoScaleProvider implements SolverProvider {
  @Override
  public String id() {
    return "two-scale";
  }

  @Override
  public String description() {
    return "A near-optimal policy in milliseconds, for one underlying or a book";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of();
  }

  @Override
  public Solver create(Parameters values) {
    return new TwoScaleSolver();
  }
}
