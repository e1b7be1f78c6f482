package io.troymm.cli.command;

import io.troymm.config.ModelFile;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;

/** The {@code --solver} of a command that compares solvers. A picocli mixin. */
public final class SolverListOption {
  @Option(
      names = "--solver",
      order = ModelCommand.SOLVER_ORDER,
      split = ",",
      paramLabel = "NAME",
      description = "The solvers to run side by side; `troy plugins` lists them.")
  private Set<String> ids = new LinkedHashSet<>();

  /** Returns the solvers that were named; often none. */
  public List<String> named() {
    return List.copyOf(ids);
  }

  /** Returns the solvers that were named, or else the model's. */
  public List<String> ids(ModelFile file) {
    return ids.isEmpty() ? List.of(file.solverId()) : named();
  }
}
