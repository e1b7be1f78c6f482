package io.troymm.analysis.fit;

import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.solver.internal.SolverAdvice;

/** The solver that a model file names when Troy writes it. */
public final class SolverChoice {
  private SolverChoice() {}

  /**
   * Names the best fast solver for the model, unless the file names one or that is not installed.
   */
  public static ModelFile applyTo(ModelFile file, Plugins plugins) {
    String best = SolverAdvice.bestFast(file.model(plugins));
    boolean isInstalled = plugins.solvers().stream().anyMatch(solver -> solver.id().equals(best));
    return file.get("solver").isPresent() || !isInstalled
        ? file
        : file.with("solver", best)
            .withComment("solver", "The fast solver that comes closest to this model's optimum.");
  }
}
