package io.troymm.cli.simulate;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.performance.Statistic;
import io.troymm.analysis.warning.PolicyWarnings;
import io.troymm.api.Checks;
import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.api.State;
import io.troymm.cli.command.ModelCommand;
import io.troymm.cli.command.SolverListOption;
import io.troymm.cli.command.StateOptions;
import io.troymm.cli.output.Json;
import io.troymm.desk.Strategy;
import io.troymm.simulation.Performance;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code troy simulate}. */
@Command(
    name = "simulate",
    description =
        "Value policies by Monte Carlo. Several solvers meet the same prices and clients.")
public final class SimulateCommand extends ModelCommand {
  /** Steps this much shorter keep a sixteenth of the bias. */
  private static final int FINER = 4;

  @Mixin private StateOptions stateOptions;
  @Mixin private SolverListOption solverOption;
  @Mixin private SamplingOptions samplingOptions = new SamplingOptions(10_000);

  @Option(
      names = "--judge-at",
      order = 30,
      paramLabel = "GAMMA",
      description = "The risk aversion at which to judge the policy. Default: the policy's.")
  private @Nullable Double judgeAt;

  @Option(
      names = "--refine",
      order = 31,
      paramLabel = "N",
      description = "Take steps N times shorter, for N^2 times less bias. Default: 1.")
  private int refinement = 1;

  @Option(
      names = "--step-error",
      order = 32,
      description = "Measure the bias of the steps, by a second run with steps 4 times shorter.")
  private boolean measureStepError;

  @Option(
      names = "--as-traded",
      order = 33,
      description = "Trade through the desk, with the model's ticks, lots, guards and limits.")
  private boolean isAsTraded;

  private final Map<String, Performance> results = new LinkedHashMap<>();
  private final Map<String, List<String>> warningsBySolver = new LinkedHashMap<>();
  private final Map<String, Performance> finerResults = new LinkedHashMap<>();

  @Override
  protected int run() {
    Sampling sampling = samplingOptions.resolve();
    int most = Simulation.MAX_REFINEMENT / FINER;
    if (refinement < 1 || refinement > most) {
      throw new InvalidInputException(
          "--refine", "is " + refinement + "; it must be from 1 to " + most);
    }
    Model judge =
        judgeAt == null
            ? model()
            : model().toBuilder().riskAversion(Checks.positive("--judge-at", judgeAt)).build();
    State start = stateOptions.resolve(model());
    stateOptions.warnings(model()).forEach(this::warn);
    List<String> shared = warnings();
    Simulation simulation = Simulation.of(judge, sampling).from(start);
    Map<String, Solver> solvers = new LinkedHashMap<>();
    solverOption.ids(modelFile()).forEach(id -> solvers.put(id, solver(id)));
    Map<String, Policy> policies = new LinkedHashMap<>();
    solvers.forEach(
        (id, solver) -> policies.put(id, solver.solveAround(model(), start, progress())));
    policies.forEach(
        (id, policy) -> {
          List<String> doubts = new ArrayList<>(shared);
          doubts.addAll(PolicyWarnings.ofSolver(id, solver(id), model()));
          doubts.addAll(PolicyWarnings.of(id, policy, start));
          doubts.forEach(this::warn);
          Strategy strategy =
              new Strategy(model(), policy, Optional.ofNullable(solvers.get(id)), "");
          Performance result = value(simulation.refined(refinement), strategy, id);
          result.warnings().forEach(warning -> warn(id + ": " + warning));
          results.put(id, result);
          doubts.addAll(result.warnings());
          warningsBySolver.put(id, doubts);
          if (measureStepError) {
            Simulation finer = simulation.refined(FINER * refinement);
            finerResults.put(id, value(finer, strategy, id + " with shorter steps"));
          }
        });
    if (isJson()) {
      printJson(judge, start);
    } else {
      printText(judge, start, sampling);
    }
    return 0;
  }

  private Performance value(Simulation simulation, Strategy strategy, String what) {
    return isAsTraded
        ? simulation.runAsTraded(strategy, progress(what))
        : simulation.run(strategy.policy(), progress(what));
  }

  private Progress progress(String what) {
    Progress shown = progress();
    return (task, fraction) -> shown.report(task + " " + what, fraction);
  }

  private void printJson(Model judge, State start) {
    Map.Entry<String, Performance> first = results.entrySet().iterator().next();
    Json json =
        Json.object()
            .put("model", judge.name())
            .put("solver", first.getKey())
            .put("objective", judge.objective().id())
            .put("risk_aversion", judge.riskAversion())
            .put("as_traded", isAsTraded)
            .put("duration_days", judge.horizon() - start.time());
    PerformanceJson.addTo(json, first.getValue(), warningsOf(first.getKey()))
        .put("solvers", PerformanceJson.compare(results, this::warningsOf));
    if (measureStepError) {
      Json errors = Json.object();
      results.forEach(
          (id, result) -> errors.put(id, PerformanceJson.difference(result, finer(id))));
      json.put("step_error", errors);
    }
    json.print(out());
  }

  private void printText(Model judge, State start, Sampling sampling) {
    out()
        .println(
            "%s: %s paths of %s%s, seed %d, judged at a risk aversion of %s per bp*%s"
                .formatted(
                    judge.name(),
                    NumberText.fixed((double) sampling.paths(), 0),
                    Days.format(judge.horizon() - start.time()),
                    isAsTraded ? " as traded" : "",
                    sampling.seed(),
                    NumberText.plain(judge.riskAversion()),
                    judge.unit()));
    out().println();
    PerformanceText.print(results, out());
    if (measureStepError) {
      Map<String, List<Statistic>> errors = new LinkedHashMap<>();
      results.forEach((id, result) -> errors.put(id, Statistic.differences(result, finer(id))));
      PerformanceText.print(
          "Step error: less a run with steps 4 times shorter", errors, judge, out());
    }
  }

  private List<String> warningsOf(String id) {
    return Objects.requireNonNull(warningsBySolver.get(id));
  }

  private Performance finer(String id) {
    return Objects.requireNonNull(finerResults.get(id));
  }
}
