package io.troymm.cli.backtest;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Progress;
import io.troymm.backtest.Backtest;
import io.troymm.backtest.BacktestResult;
import io.troymm.backtest.CarryMode;
import io.troymm.backtest.Tape;
import io.troymm.cli.command.ModelCommand;
import io.troymm.cli.output.Numbers;
import io.troymm.cli.output.OutputFile;
import io.troymm.cli.prices.PriceOptions;
import io.troymm.cli.simulate.SamplingOptions;
import io.troymm.marketdata.PriceData;
import io.troymm.simulation.Sampling;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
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

  private final List<String> warnings = new ArrayList<>();

  @Override
  protected int run() throws IOException {
    Sampling sampling = samplingOptions.resolve(Backtest.MAX_PATHS);
    Optional<OutputFile> page = output(pagePath);
    Optional<OutputFile> trace = output(tracePath);
    if (pagePath != null && tracePath != null && normal(pagePath).equals(normal(tracePath))) {
      throw new InvalidInputException("--out and --trace name the same file, " + pagePath);
    }
    Map<String, Solver> solvers = new LinkedHashMap<>();
    solverIds().forEach(id -> solvers.put(id, solver(id)));

    PriceData data = prices.readWithHistory();
    Instant from = prices.from().orElse(Instant.MIN);
    Tape tape =
        Tape.of(model(), data.series(), fixedCarry ? CarryMode.FIXED : CarryMode.TRACKED, from);
    data.warnings().forEach(this::caution);
    Mismatches.of(model(), data.series().between(from, Instant.MAX), tape).forEach(this::caution);

    List<Contender> contenders = new ArrayList<>();
    solvers.forEach(
        (id, solver) -> {
          contenders.add(contend(id, id, solver, model(), tape, sampling));
          compare(id, solver, tape, sampling).ifPresent(contenders::add);
        });
    Findings findings = new Findings(model(), data, tape, sampling, contenders, warnings);
    if (trace.isPresent()) {
      trace.get().write(writer -> TraceCsv.write(findings, writer));
    }
    if (page.isPresent()) {
      page.get().write(BacktestPage.html(findings));
    }
    if (isJson()) {
      BacktestJson.of(findings).print(out());
    } else {
      BacktestText.print(findings, out());
    }
    return 0;
  }

  /** Runs the dealer without the hedge that clients do not trade, if it has one. */
  private Optional<Contender> compare(String id, Solver solver, Tape tape, Sampling sampling) {
    for (Hedge hedge : noComparison ? List.<Hedge>of() : model().hedges()) {
      if (model().flows().stream().noneMatch(flow -> flow.instrument() == hedge.instrument())) {
        String instrument = model().layout().instruments().get(hedge.instrument());
        Model without = model().toBuilder().withoutHedge(instrument).build();
        String name = id + ", no " + instrument;
        Optional<String> refusal = solver.refusal(without);
        if (refusal.isEmpty()) {
          return Optional.of(contend(name, id, solver, without, tape, sampling));
        }
        caution("the run \"" + name + "\" is left out: " + refusal.get());
      }
    }
    return Optional.empty();
  }

  private Contender contend(
      String name, String id, Solver solver, Model model, Tape tape, Sampling sampling) {
    Progress shown = progress();
    Backtest backtest = Backtest.of(model, solver.solve(model, shown), tape);
    BacktestResult result =
        backtest.run(sampling, (task, fraction) -> shown.report("trading " + name, fraction));
    double limited = result.timeAtLimit().value();
    if (limited > 0) {
      caution(
          (name + ": a position limit withdrew a quote or held a hedge for ")
              + (Numbers.significant(100 * limited, 2) + "% of the open time"));
    }
    return new Contender(name, id, backtest, result);
  }

  private Optional<OutputFile> output(@Nullable Path path) throws IOException {
    List<Path> inputs = new ArrayList<>(List.of(prices.paths()));
    inputs.add(modelPath());
    return path == null
        ? Optional.empty()
        : Optional.of(OutputFile.of(path, inputs.toArray(new Path[0])));
  }

  private static Path normal(Path path) {
    return path.toAbsolutePath().normalize();
  }

  private void caution(String warning) {
    warnings.add(warning);
    warn(warning);
  }
}
