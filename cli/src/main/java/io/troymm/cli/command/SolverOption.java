package io.troymm.cli.command;

import io.troymm.api.InvalidInputException;
import io.troymm.config.ModelFile;
import java.util.LinkedHashSet;
import java.util.Set;
import picocli.CommandLine.Option;

/** The {@code --solver} of a command that uses one solver. A picocli mixin. */
public final class SolverOption {
  /** A list is read, so that it can be refused for what it is and not as an unknown name. */
  @Option(
      names = "--solver",
      order = ModelCommand.SOLVER_ORDER,
      split = ",",
      hideParamSyntax = true,
      paramLabel = "NAME",
      description = "The solver, in place of the model's; `troy plugins` lists them.")
  private Set<String> ids = new LinkedHashSet<>();

  /** Returns the solver that was named, or else the model's. */
  public String id(ModelFile file) {
    if (ids.size() > 1) {
      throw new InvalidInputException(
          "--solver", "names " + String.join(" and ", ids) + "; this command takes one");
    }
    return ids.isEmpty() ? file.solverId() : ids.iterator().next();
  }
}
