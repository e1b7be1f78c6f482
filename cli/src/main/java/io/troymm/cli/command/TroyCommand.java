package io.troymm.cli.command;

import io.troymm.analysis.warning.PolicyWarnings;
import io.troymm.api.Progress;
import io.troymm.api.plugin.TableFormat;
import io.troymm.cli.output.ProgressLine;
import io.troymm.cli.output.TerminalWriter;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options and services that every command has. */
@Command(sortOptions = false, abbreviateSynopsis = true)
public abstract class TroyCommand implements Callable<Integer> {
  /** Puts the options that all commands share after a command's own. */
  private static final int LAST = 1000;

  @Spec private CommandSpec spec;

  @Option(
      names = "--set",
      order = LAST,
      paramLabel = "KEY=VALUE",
      description =
          "Change a key of the model file, such as objective.horizon=30m; none removes it.")
  private List<String> assignments = new ArrayList<>();

  @Option(
      names = "--plugins",
      order = LAST + 1,
      paramLabel = "DIR",
      description = "Load the plugin jars in a folder.")
  private List<Path> pluginFolders = new ArrayList<>();

  @Option(names = "--json", order = LAST + 2, description = "Print one JSON document.")
  private boolean json;

  @Option(names = "--verbose", order = LAST + 3, description = "Log details on standard error.")
  private boolean verbose;

  @SuppressWarnings("UnusedVariable") // picocli reads it.
  @Option(
      names = {"-h", "--help"},
      order = LAST + 4,
      usageHelp = true,
      description = "Show this help.")
  private boolean help;

  private final Set<String> warnings = new LinkedHashSet<>();
  private @Nullable Plugins plugins;
  private @Nullable List<TableFormat> formats;
  private @Nullable ProgressLine progress;

  /** Does the work and returns the exit status. Bad input is thrown, not returned. */
  protected abstract int run() throws IOException;

  @Override
  public final Integer call() throws IOException {
    if (verbose) {
      LogSetup.verbose();
    }
    try {
      return run();
    } catch (OutOfMemoryError | LinkageError e) {
      throw new ExecutionException(spec.commandLine(), e.toString(), e);
    } finally {
      clearProgress();
    }
  }

  /** Returns standard output, which holds only the result. */
  protected final PrintWriter out() {
    clearProgress();
    return TerminalWriter.ofResults(spec.commandLine().getOut());
  }

  /** Returns standard error. */
  protected final PrintWriter err() {
    clearProgress();
    return TerminalWriter.ofMessages(spec.commandLine().getErr());
  }

  /** Prints a warning on standard error, unless it has been printed. */
  protected final void warn(String message) {
    if (warnings.add(message)) {
      err().println("warning: " + message);
    }
  }

  /** Returns the warnings that have been printed. */
  protected final List<String> warnings() {
    return List.copyOf(warnings);
  }

  /** Returns the model of a file, and prints its warnings. */
  protected final Model load(ModelFile file) {
    Model model = file.model(plugins());
    model.warnings().forEach(this::warn);
    return model;
  }

  /** Returns a file's solver for its model, and warns if it ignores a part of that. */
  protected final Solver solver(ModelFile file, Model model, String id) {
    Solver solver = file.solver(plugins(), id);
    PolicyWarnings.ofSolver(id, solver, model).forEach(this::warn);
    return solver;
  }

  /** Returns whether the result is wanted as JSON. */
  protected final boolean isJson() {
    return json;
  }

  final boolean isVerbose() {
    return verbose;
  }

  /** Returns a listener that shows progress on standard error. */
  protected final Progress progress() {
    if (progress == null) {
      progress = new ProgressLine(spec.commandLine().getErr());
    }
    return progress;
  }

  /** Returns the installed plugins and those of {@code --plugins}. */
  protected final Plugins plugins() {
    if (plugins == null) {
      plugins = Plugins.discover(pluginFolders.toArray(new Path[0]));
    }
    return plugins;
  }

  /** Returns the formats of data files: installed, bundled, and those of {@code --plugins}. */
  public final List<TableFormat> formats() {
    if (formats == null) {
      Stream<Path> folders =
          Stream.concat(BundledFormats.folder().stream(), pluginFolders.stream());
      formats = Plugins.discover(folders.toArray(Path[]::new)).formats();
    }
    return formats;
  }

  /** Returns the arguments of {@code --set}. */
  protected final List<String> assignments() {
    return assignments;
  }

  /** Returns a model file after every {@code --set}. */
  protected final ModelFile withAssignments(ModelFile file) {
    ModelFile changed = file;
    for (String assignment : assignments) {
      changed = changed.with(assignment);
    }
    return changed;
  }

  private void clearProgress() {
    if (progress != null) {
      progress.clear();
    }
  }
}
