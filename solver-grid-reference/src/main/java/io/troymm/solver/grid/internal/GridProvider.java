package io.troymm.solver.grid.internal;

import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.solver.Solver;
import io.troymm.solver.SolverProvider;
import io.troymm.solver.grid.GridPreset;
import io.troymm.solver.grid.GridSolver;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Provides {@code grid}. */
public final class GridProvider implements SolverProvider {
  private static final Parameter PRESET =
      Parameter.choice(
              "preset",
              Arrays.stream(GridPreset.values()).map(GridPreset::id).toList(),
              "how fine the mesh is")
          .withDefault(GridPreset.STANDARD.id());

  @Override
  public String id() {
    return "grid";
  }

  @Override
  public String description() {
    return "The true optimum, by finite differences, for up to four positions and factors";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(PRESET);
  }

  @Override
  public Solver create(Parameters values) {
    return GridSolver.of(GridPreset.valueOf(values.choice(PRESET).toUpperCase(Locale.ROOT)));
  }

  @Override
  public boolean isFast() {
    return false;
  }
}
