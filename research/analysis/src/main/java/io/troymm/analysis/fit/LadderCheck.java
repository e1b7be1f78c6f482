package io.troymm.analysis.fit;

import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.solver.contract.SolverWarnings;
import java.util.List;

/** Finds where a fitted model, from a flat book, quotes a larger size tighter than a smaller. */
public final class LadderCheck {
  private LadderCheck() {}

  /** Solves a model with its own solver, and returns a sentence for each tier that does so. */
  public static List<String> warnings(ModelFile file, Plugins plugins, Progress progress) {
    try {
      Policy policy = file.solver(plugins).solve(file.model(plugins), progress);
      return SolverWarnings.invertedLadders(policy).stream()
          .map(text -> "in the fitted model, " + text)
          .toList();
    } catch (ComputationException | InvalidInputException e) {
      return List.of("the fitted model's quotes could not be checked: " + e.getMessage());
    }
  }
}
