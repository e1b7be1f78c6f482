package io.troymm.cli.sweep;

import io.troymm.analysis.Sweep;
import io.troymm.analysis.SweepRun;
import io.troymm.analysis.SweepSummary;
import io.troymm.analysis.format.DottedKeys;
import io.troymm.cli.command.ModelCommand;
import io.troymm.cli.command.SolverListOption;
import io.troymm.cli.output.Json;
import io.troymm.cli.output.OutputFile;
import io.troymm.cli.simulate.SamplingOptions;
import io.troymm.simulation.Sampling;
import java.io.IOException;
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

  @Mixin private SolverListOption solverOption;
  @Mixin private SamplingOptions samplingOptions = new SamplingOptions(10_000);

  @Override
  protected int run() throws IOException {
    Sampling sampling = samplingOptions.resolve();
    Sweep.Builder builder =
        Sweep.builder(modelFile(), plugins()).sampling(sampling).solvers(solverOption.named());
    varied.forEach(builder::vary);
    if (sample != null) {
      builder.sample(sample);
    }
    if (kind == Kind.VALIDATE) {
      builder.validating();
    }
    OutputFile.of(csv, modelPath());
    OutputFile.of(Sweep.journalOf(csv), modelPath());
    Sweep sweep = builder.build();
    warnOfReplacedAssignments();
    try (SweepRun run = restart ? sweep.restart(csv) : sweep.open(csv)) {
      if (run.resumedCases() > 0) {
        err()
            .println(
                "resuming: %d of %d cases are finished"
                    .formatted(run.resumedCases(), sweep.cases()));
      }
      run.warnings().forEach(this::warn);
      SweepSummary summary = run.finish(progress());
      run.warnings().forEach(this::warn);
      summarise(sweep, summary, run.resumedCases());
      return summary.failedRows() == summary.rows() ? 1 : 0;
    }
  }

  /** The rows are labelled truly, but not with what was asked for. */
  private void warnOfReplacedAssignments() {
    for (String dimension : varied) {
      for (String assignment : assignments()) {
        if (DottedKeys.covers(keyOf(dimension), keyOf(assignment))) {
          warn(
              "--set "
                  + assignment
                  + " has no effect, because --vary "
                  + keyOf(dimension)
                  + " replaces it");
        }
      }
    }
  }

  private static String keyOf(String assignment) {
    return assignment.substring(0, assignment.indexOf('=')).strip();
  }

  private void summarise(Sweep sweep, SweepSummary summary, int resumed) {
    if (summary.failedRows() > 0) {
      warn(
          summary.failedRows()
              + " of "
              + summary.rows()
              + " rows failed; see the column \"reason\"");
    }
    if (summary.rowsWithWarnings() > 0) {
      warn(
          summary.rowsWithWarnings()
              + " of "
              + summary.rows()
              + " rows are in doubt; see the column \"warnings\"");
    }
    if (isJson()) {
      Json.object()
          .put("out", csv)
          .put("cases", sweep.cases())
          .put("resumed_cases", resumed)
          .put("rows", summary.rows())
          .put("failed_rows", summary.failedRows())
          .put("rows_with_warnings", summary.rowsWithWarnings())
          .put("warnings", warnings())
          .print(out());
    } else {
      out().println("Wrote %s. Cases: %d. Rows: %d.".formatted(csv, sweep.cases(), summary.rows()));
    }
  }
}
