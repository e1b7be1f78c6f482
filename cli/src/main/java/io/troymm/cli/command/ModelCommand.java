package io.troymm.cli.command;

import io.troymm.api.InvalidInputException;
import io.troymm.config.ModelFile;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command whose first argument is a model file, and which uses its policy. */
public abstract class ModelCommand extends TroyCommand {
  @Parameters(index = "0", paramLabel = "MODEL", description = "The model file.")
  private Path path;

  @Option(
      names = "--solver",
      order = 900,
      split = ",",
      paramLabel = "NAME",
      description = "The solver, in place of the model's; `troy plugins` lists them.")
  private List<String> solverIds = new ArrayList<>();

  @Option(
      names = "--grid",
      order = 901,
      paramLabel = "PRESET",
      description = "The mesh of the grid solver: coarse, standard or fine.")
  private @Nullable String grid;

  private @Nullable ModelFile file;
  private @Nullable Model model;

  /** Returns where the model file is. */
  protected final Path modelPath() {
    return path;
  }

  /** Returns the model file after {@code --set} and {@code --grid}. */
  protected final ModelFile modelFile() {
    if (file == null) {
      ModelFile read = withAssignments(ModelFile.read(path));
      file = grid == null ? read : read.with("solvers.grid.preset", grid);
    }
    return file;
  }

  /** Returns the model. */
  protected final Model model() {
    if (model == null) {
      model = modelFile().model(plugins());
    }
    return model;
  }

  /** Returns the solvers named by {@code --solver}, which can be repeated; often none. */
  protected final List<String> requestedSolverIds() {
    return List.copyOf(new LinkedHashSet<>(solverIds));
  }

  /** Returns the solvers named by {@code --solver}, or else the model's. */
  protected final List<String> solverIds() {
    return solverIds.isEmpty() ? List.of(modelFile().solverId()) : requestedSolverIds();
  }

  /** Returns the solver of a command that uses only one. */
  protected final String solverId() {
    if (solverIds().size() > 1) {
      throw new InvalidInputException(
          "--solver", "names " + solverIds() + "; this command takes one");
    }
    return solverIds().get(0);
  }

  /** Returns a solver, with the parameters that the model file gives it. */
  protected final Solver solver(String id) {
    return modelFile().solver(plugins(), id);
  }
}
