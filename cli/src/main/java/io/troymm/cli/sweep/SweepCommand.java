package io.troymm.cli.sweep;

import io.troymm.api.InvalidInputException;
import io.troymm.cli.command.ModelCommand;
import io.troymm.cli.output.Json;
import io.troymm.cli.output.OutputFile;
import io.troymm.cli.simulate.SamplingOptions;
import io.troymm.simulation.Sampling;
import io.troymm.solver.SolverProvider;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code troy sweep}. */
@Command(
    name = "sweep",
    description = "Run simulate or validate over a grid or a sample of parameters, to CSV.",
    footer = "%nIf a sweep is stopped, the same command resumes it.")
public final class SweepCommand extends ModelCommand {
  private enum Kind {
    SIMULATE,
    VALIDATE
  }

  @Option(
      names = "--vary",
      order = 1,
      required = true,
      paramLabel = "KEY=VALUES",
      description =
          "A key of the model file and its values: A,B,C or FROM:TO:COUNT, with :log for a"
              + " constant ratio. Repeat it for more keys.")
  private List<String> varied = new ArrayList<>();

  @Option(
      names = "--out",
      order = 2,
      required = true,
      paramLabel = "FILE",
      description = "The CSV file.")
  private Path csv;

  @Option(
      names = "--run",
      order = 3,
      paramLabel = "COMMAND",
      description = "simulate, the default, or validate.")
  private Kind kind = Kind.SIMULATE;

  @Option(
      names = "--sample",
      order = 4,
      paramLabel = "N",
      description = "Draw N cases at random in place of the grid. A range then needs no count.")
  private @Nullable Integer sample;

  @Option(names = "--restart", order = 5, description = "Drop the cases of an unfinished sweep.")
  private boolean restart;

  @Mixin private SamplingOptions samplingOptions = new SamplingOptions(10_000);

  @Override
  protected int run() throws IOException {
    Sampling sampling = samplingOptions.resolve();
    List<Dimension> dimensions = varied.stream().map(Dimension::parse).toList();
    Cases cases =
        sample == null
            ? Cases.grid(modelFile(), dimensions)
            : Cases.sample(modelFile(), dimensions, sample, sampling);
    if (cases.keys().contains("solver")) {
      throw new InvalidInputException("--vary solver", "list the solvers as --solver A,B");
    }
    Path journalPath = Path.of(csv + ".journal");
    OutputFile output = OutputFile.of(csv, modelPath());
    OutputFile.of(journalPath, modelPath());

    int cores = Math.min(sampling.threads(), Runtime.getRuntime().availableProcessors());
    int workers = Math.min(cores, cases.count());
    Sampling each = new Sampling(sampling.paths(), sampling.seed(), cores / workers);
    Study study =
        switch (kind) {
          case SIMULATE -> new SimulationStudy(each);
          case VALIDATE -> new ValidationStudy(studiedSolvers(), each.threads());
        };
    Sweep sweep = new Sweep(cases, study, plugins(), studiedSolvers());
    sweep.check();

    try (Journal journal = Journal.open(journalPath, identity(sampling), restart)) {
      int resumed = journal.size();
      if (resumed > 0) {
        err().printf("resuming: %d of %d cases are finished%n", resumed, cases.count());
      }
      sweep.run(journal, workers, progress());
      SweepTable table = new SweepTable(cases, journal);
      output.write(table::writeTo);
      journal.delete();
      summarise(cases, table, resumed);
      return table.failed() == table.rows() ? 1 : 0;
    }
  }

  /** A validation takes every installed solver, unless some are named. */
  private List<String> studiedSolvers() {
    if (kind == Kind.SIMULATE || !requestedSolverIds().isEmpty()) {
      return solverIds();
    }
    return plugins().solvers().stream()
        .map(SolverProvider::id)
        .filter(id -> !id.equals(ValidationStudy.REFERENCE))
        .toList();
  }

  /** Returns all that the rows depend on, as a text that is the same in every process. */
  private String identity(Sampling sampling) {
    ModuleDescriptor troy = getClass().getModule().getDescriptor();
    return Json.object()
        .put("troy", troy == null ? null : troy.toNameAndVersion())
        .put("model", modelFile().toText())
        .put("vary", varied)
        .put("run", kind)
        .put("sample", sample)
        .put("solvers", studiedSolvers())
        .put("paths", sampling.paths())
        .put("seed", sampling.seed())
        .toString();
  }

  private void summarise(Cases cases, SweepTable table, int resumed) {
    if (table.failed() > 0) {
      warn(table.failed() + " of " + table.rows() + " rows failed; see the column \"reason\"");
    }
    if (table.warned() > 0) {
      warn(
          table.warned()
              + " of "
              + table.rows()
              + " rows are in doubt; see the column \"warnings\"");
    }
    if (isJson()) {
      Json.object()
          .put("out", csv)
          .put("cases", cases.count())
          .put("resumed_cases", resumed)
          .put("rows", table.rows())
          .put("failed_rows", table.failed())
          .put("rows_with_warnings", table.warned())
          .print(out());
    } else {
      out().printf("Wrote %s. Cases: %d. Rows: %d.%n", csv, cases.count(), table.rows());
    }
  }
}
