package io.troymm.cli.backtest;

import io.troymm.analysis.backtest.BacktestComparison;
import io.troymm.analysis.backtest.BacktestFindings;
import io.troymm.analysis.backtest.BacktestRun;
import io.troymm.analysis.backtest.FirstPaths;
import io.troymm.analysis.backtest.TraceCsv;
import io.troymm.analysis.underlying.Underlying;
import io.troymm.api.InvalidInputException;
import io.troymm.backtest.Backtest;
import io.troymm.backtest.CarryMode;
import io.troymm.cli.command.ModelCommand;
import io.troymm.cli.command.SolverListOption;
import io.troymm.cli.output.OutputFile;
import io.troymm.cli.prices.PriceOptions;
import io.troymm.cli.rolls.RollOption;
import io.troymm.cli.simulate.SamplingOptions;
import io.troymm.marketdata.PriceData;
import io.troymm.report.page.BacktestPage;
import io.troymm.simulation.Sampling;
import io.troymm.solver.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code troy backtest}. */
@Command(
    name = "backtest",
    description = "Trade recorded prices with simulated clients, through the live engine.")
public final class BacktestCommand extends ModelCommand {
  @Mixin private PriceOptions prices;
  @Mixin private RollOption rolls;
  @Mixin private SolverListOption solverOption;
  @Mixin private SamplingOptions samplingOptions = new SamplingOptions(20);

  @Option(names = "--out", order = 1, paramLabel = "FILE", description = "Write an HTML page.")
  private @Nullable Path pagePath;

  @Option(
      names = "--trace",
      order = 2,
      paramLabel = "FILE",
      description = "Write the first path of each run as CSV, with a line for each row of prices.")
  private @Nullable Path tracePath;

  @Option(
      names = "--fixed-carry",
      order = 3,
      description = "Keep the model's carry, and look for no roll or spike.")
  private boolean fixedCarry;

  @Option(
      names = "--no-comparison",
      order = 4,
      description = "Leave out the run without futures, or whichever hedge clients do not trade.")
  private boolean noComparison;

  @Option(
      names = "--journal",
      order = 5,
      paramLabel = "FILE",
      description = "Write the desk's journal of the first run's first path, for troy replay.")
  private @Nullable Path journalPath;

  @Option(
      names = "--separate",
      order = 6,
      description = "For a book, add a run of separate dealers, who ignore the correlations.")
  private boolean separate;

  @Override
  protected int run() throws IOException {
    Sampling sampling = samplingOptions.resolve(Backtest.MAX_PATHS);
    Optional<OutputFile> page = output(pagePath);
    Optional<OutputFile> trace = output(tracePath);
    // The desk writes this one itself, but it is checked like the others.
    output(journalPath);
    requireApart("--out and --trace", pagePath, tracePath);
    requireApart("--out and --journal", pagePath, journalPath);
    requireApart("--trace and --journal", tracePath, journalPath);
    if (fixedCarry && rolls.namesRolls()) {
      throw new InvalidInputException("--roll has no effect with --fixed-carry; give one of them");
    }
    List<Underlying> underlyings = Underlying.of(modelFile(), model());
    if (separate && underlyings.size() == 1) {
      throw new InvalidInputException(
          "--separate", "is for a book, and the model has one underlying");
    }
    Map<String, Solver> solvers = new LinkedHashMap<>();
    solverOption.ids(modelFile()).forEach(id -> solvers.put(id, solver(id)));

    Map<Underlying, PriceData> data = prices.readWithHistory(underlyings);
    CarryMode carry = fixedCarry ? CarryMode.FIXED : CarryMode.TRACKED;
    Instant from = prices.from().orElse(Instant.MIN);
    BacktestFindings findings =
        new BacktestComparison(model(), sampling, !noComparison, separate, progress(), this::warn)
            .run(data, from, carry, rolls.known(data), solvers);
    if (trace.isPresent()) {
      trace.get().write(writer -> TraceCsv.write(findings, writer));
    }
    if (page.isPresent()) {
      FirstPaths paths = FirstPaths.of(findings, BacktestPage.MOST_POINTS);
      page.get().write(BacktestPage.html(findings, paths));
    }
    if (journalPath != null) {
      BacktestRun first = findings.runs().get(0);
      String source = modelFile().with("solver", first.solver()).toText();
      first.backtest().journal(sampling, 0, journalPath, source);
    }
    if (isJson()) {
      BacktestJson.of(findings).print(out());
    } else {
      BacktestText.print(findings, out());
    }
    return 0;
  }

  private Optional<OutputFile> output(@Nullable Path path) throws IOException {
    List<Path> inputs = new ArrayList<>(List.of(prices.paths()));
    inputs.add(modelPath());
    return path == null
        ? Optional.empty()
        : Optional.of(OutputFile.of(path, inputs.toArray(new Path[0])));
  }

  private static void requireApart(String options, @Nullable Path one, @Nullable Path other) {
    if (one != null && other != null && normal(one).equals(normal(other))) {
      throw new InvalidInputException(options + " name the same file, " + one);
    }
  }

  private static Path normal(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
