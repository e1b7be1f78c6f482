package io.troymm.solver.grid;

import io.troymm.api.Progress;
import io.troymm.solver.Model;
import io.troymm.solver.grid.linear.Workers;
import io.troymm.solver.grid.mesh.Scales;
import io.troymm.solver.grid.scheme.Controls;
import io.troymm.solver.grid.scheme.Quoting;

/** Solves on single meshes. */
final class Meshes {
  private Meshes() {}

  static Scales scales(Model model) {
    return new Scales(model, model.flat().toVector());
  }

  static double optimum(Model model, double resolution) {
    return value(model, Quoting.optimal(model), resolution);
  }

  static double value(Model model, Quoting quoting, double resolution) {
    Controls.Factory controls = Controls.optimal(model, quoting);
    return new Refinement(
            model, scales(model), controls, resolution, new Workers(2), Progress.NONE, "")
        .solve(resolution, 1)
        .value();
  }
}
