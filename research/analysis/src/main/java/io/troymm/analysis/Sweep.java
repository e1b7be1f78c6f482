package io.troymm.analysis;

import io.troymm.analysis.format.Resources;
import io.troymm.analysis.sweep.CaseEvaluator;
import io.troymm.analysis.sweep.CaseRunner;
import io.troymm.analysis.sweep.JournalAccess;
import io.troymm.analysis.sweep.SimulationEvaluator;
import io.troymm.analysis.sweep.SweepCases;
import io.troymm.analysis.sweep.SweepDimension;
import io.troymm.analysis.sweep.SweepIdentity;
import io.troymm.analysis.sweep.SweepJournal;
import io.troymm.analysis.sweep.ValidationEvaluator;
import io.troymm.analysis.validation.ReferenceSolver;
import io.troymm.api.InvalidInputException;
import io.troymm.api.internal.AtomicFile;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.simulation.Sampling;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BiConsumer;

/**
 * Simulates or validates a model over a grid or a sample of its parameters, and writes one CSV
 * file, as {@code troy sweep} does. Immutable.
 *
 * <p>Finished cases are kept in a journal beside the file, so a sweep that was stopped goes on
 * where it was, in this version of Troy or a later one. A case that fails is a row with its reason.
 * Errors name each setting as the command does, such as {@code --vary}.
 *
 * @since 0.2.0
 */
public final class Sweep {
  private final SweepCases cases;
  private final Plugins plugins;
  private final Sampling eachCase;
  private final SweepIdentity identity;
  private final int workers;

  private Sweep(Builder given) {
    Sampling sampling = given.sampling;
    cases = given.cases();
    plugins = given.plugins;
    List<String> solverIds = given.solverIds();
    int cores = Math.min(sampling.threads(), Runtime.getRuntime().availableProcessors());
    workers = Math.min(cores, cases.count());
    eachCase = new Sampling(sampling.paths(), sampling.seed(), cores / workers);
    identity =
        new SweepIdentity(
            given.file.toText(),
            List.copyOf(given.varied),
            given.validates,
            given.sample,
            solverIds,
            given.validates && given.namedSolvers.isEmpty(),
            sampling.paths(),
            sampling.seed());
    runner(solverIds, (solver, warning) -> {}).check();
  }

  private CaseRunner runner(List<String> solverIds, BiConsumer<String, String> onPolicyWarning) {
    CaseEvaluator evaluator =
        identity.validates()
            ? new ValidationEvaluator(solverIds, eachCase)
            : new SimulationEvaluator(eachCase, onPolicyWarning);
    return new CaseRunner(cases, evaluator, plugins, solverIds);
  }

  /** Starts a sweep whose cases are changes to a model file. */
  public static Builder builder(ModelFile file, Plugins plugins) {
    return new Builder(file, plugins);
  }

  /** Returns the number of cases. */
  public int cases() {
    return cases.count();
  }

  /** Returns where a sweep to a CSV file keeps its journal. */
  public static Path journalOf(Path csv) {
    return csv.resolveSibling(csv.getFileName() + ".journal");
  }

  /**
   * Opens the journal of a CSV file, with the cases that an earlier run finished if there are any.
   *
   * @throws InvalidInputException if the journal is that of another sweep, or is in use
   * @throws IOException that names the path, if the file or its journal cannot be written
   */
  public SweepRun open(Path csv) throws IOException {
    return open(csv, false);
  }

  /**
   * Opens the journal of a CSV file and drops the cases in it, whichever sweep they belong to.
   *
   * @throws InvalidInputException if the file in its place is not a journal, or is in use
   * @throws IOException that names the path, if the file or its journal cannot be written
   */
  public SweepRun restart(Path csv) throws IOException {
    return open(csv, true);
  }

  private SweepRun open(Path csv, boolean restart) throws IOException {
    AtomicFile.target(csv);
    AtomicFile.target(journalOf(csv));
    // A module has no version on the class path, so the build writes it into a file.
    String version = Resources.text(Sweep.class, "version.txt").strip();
    SweepJournal journal =
        SweepJournal.open(journalOf(csv), JournalAccess.of(csv), identity, version, restart);
    return new SweepRun(onWarning -> runner(journal.solverIds(), onWarning), workers, journal, csv);
  }

  /** The settings of a sweep. Not thread-safe. */
  public static final class Builder {
    private final ModelFile file;
    private final Plugins plugins;
    private final List<String> varied = new ArrayList<>();
    private List<String> namedSolvers = List.of();
    private Sampling sampling = Sampling.of(10_000, 1);
    private OptionalInt sample = OptionalInt.empty();
    private boolean validates;

    private Builder(ModelFile file, Plugins plugins) {
      this.file = file;
      this.plugins = plugins;
    }

    /**
     * Adds a key of the model file and its values: {@code KEY=A,B,C} or {@code KEY=FROM:TO:COUNT},
     * with {@code :log} for a constant ratio. On a grid the last key moves fastest.
     */
    public Builder vary(String keyAndValues) {
      varied.add(keyAndValues);
      return this;
    }

    /** Draws so many cases at random in place of the whole grid. A range then needs no count. */
    public Builder sample(int cases) {
      sample = OptionalInt.of(cases);
      return this;
    }

    /** Values each policy against the optimum on the grid, in place of simulating it. */
    public Builder validating() {
      validates = true;
      return this;
    }

    /**
     * Names the solvers, each of which has a row in every case. With none, a simulation takes the
     * model's solver, and a validation every installed one but {@code grid}; one that is resumed
     * keeps those with which it began.
     */
    public Builder solvers(List<String> ids) {
      namedSolvers = ids.stream().distinct().toList();
      return this;
    }

    /**
     * Sets the paths of each simulation, the seed of these and of the sample, and the most threads.
     * The default is 10,000 paths on seed 1 and every core.
     */
    public Builder sampling(Sampling value) {
      sampling = Samplings.withErrors(value);
      return this;
    }

    /**
     * Returns the sweep.
     *
     * @throws InvalidInputException if a key's values cannot be read, two keys overlap, there are
     *     more than 100,000 cases, or no case is a valid model
     */
    public Sweep build() {
      return new Sweep(this);
    }

    private SweepCases cases() {
      List<SweepDimension> dimensions = varied.stream().map(SweepDimension::parse).toList();
      return sample.isEmpty()
          ? SweepCases.grid(file, dimensions)
          : SweepCases.sample(file, dimensions, sample.getAsInt(), sampling);
    }

    private List<String> solverIds() {
      if (!namedSolvers.isEmpty()) {
        return namedSolvers;
      }
      return validates ? ReferenceSolver.others(plugins) : List.of(file.solverId());
    }
  }
}
