package io.troymm.analysis.fit;

import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.solver.internal.SolverAdvice;

/** How a model file that Troy writes is solved and traded, unless it says otherwise. */
public final class SolverChoice {
  private static final String TRACKING = "desk.track_volatility";

  private SolverChoice() {}

  /** Names the best fast solver for the model if it is installed, and has volatility tracked. */
  public static ModelFile applyTo(ModelFile file, Plugins plugins) {
    ModelFile named = withSolver(file, plugins);
    return named.get(TRACKING).isPresent()
        ? named
        : named
            .with(TRACKING, true)
            .withComment(TRACKING, "The desk forecasts volatility, and solves again as it moves.");
  }

  private static ModelFile withSolver(ModelFile file, Plugins plugins) {
    String best = SolverAdvice.bestFast(file.model(plugins));
    boolean isInstalled = plugins.solvers().stream().anyMatch(solver -> solver.id().equals(best));
    return file.get("solver").isPresent() || !isInstalled
        ? file
        : file.with("solver", best)
            .withComment("solver", "The fast solver that comes closest to this model's optimum.");
  }
}
