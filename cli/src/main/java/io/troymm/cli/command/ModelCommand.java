package io.troymm.cli.command;

import io.troymm.config.ModelFile;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A command whose first argument is a model file, and which uses its policy. */
public abstract class ModelCommand extends TroyCommand {
  /** Puts the solver's options after a command's own. */
  static final int SOLVER_ORDER = 900;

  @Parameters(index = "0", paramLabel = "MODEL", description = "The model file.")
  private Path path;

  @Option(
      names = "--grid",
      order = SOLVER_ORDER + 1,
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
      model = load(modelFile());
    }
    return model;
  }

  /** Returns a solver, with the parameters that the model file gives it. */
  protected final Solver solver(String id) {
    return solver(modelFile(), model(), id);
  }
}
