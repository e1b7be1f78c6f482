package io.troymm.analysis.backtest;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.warning.PolicyWarnings;
import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.backtest.Backtest;
import io.troymm.backtest.BacktestResult;
import io.troymm.backtest.CarryMode;
import io.troymm.backtest.Tape;
import io.troymm.carry.events.KnownRolls;
import io.troymm.desk.Strategy;
import io.troymm.marketdata.PriceData;
import io.troymm.simulation.Sampling;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Backtests several solvers on the same prices and clients.
 *
 * @param comparesUnhedged whether each solver also runs without the hedge that clients do not trade
 * @param onWarning hears each warning as soon as it is known; the findings repeat them
 */
public record BacktestComparison(
    Model model,
    Sampling sampling,
    boolean comparesUnhedged,
    Progress progress,
    Consumer<String> onWarning) {

  /** Guards draw no warning for this share of the time, besides the rows that are set aside. */
  private static final double SELDOM = 0.02;

  /** Trades the prices from an instant on. Earlier rows only inform the dealer. */
  public BacktestFindings run(
      PriceData data,
      Instant from,
      CarryMode carry,
      KnownRolls rolls,
      Map<String, Solver> solvers) {
    List<String> warnings = new ArrayList<>();
    Consumer<String> warn = onWarning.andThen(warnings::add);
    Tape tape = Tape.of(model, data.series(), carry, from, rolls);
    model.warnings().forEach(warn);
    data.warnings().forEach(warn);
    tape.warnings().forEach(warn);
    ModelMismatches.of(model, data.series().between(from, Instant.MAX), tape, carry).forEach(warn);
    List<BacktestRun> runs = new ArrayList<>();
    solvers.forEach(
        (id, solver) -> {
          Policy policy = solver.solve(model, progress);
          PolicyWarnings.of(id, policy, model.flat()).forEach(warn);
          runs.add(trade(id, id, backtest(model, policy, solver, tape), warn));
          if (comparesUnhedged) {
            tradeUnhedged(id, solver, tape, warn).ifPresent(runs::add);
          }
        });
    // Every run meets the same guards on the same prices.
    double guarded = runs.get(0).result().timeGuarded().value();
    if (guarded > SELDOM + (double) tape.rowsSetAside() / tape.rows()) {
      warn.accept(
          ("for " + NumberText.significant(100 * guarded, 2) + "% of the open time a price was in")
              + " doubt or the basis was beyond desk.basis_band, so the desk traded in spot alone"
              + " or not at all");
    }
    return new BacktestFindings(model, data, tape, sampling, runs, warnings);
  }

  /** Runs the dealer without the hedge that clients do not trade, if it has one. */
  private Optional<BacktestRun> tradeUnhedged(
      String id, Solver solver, Tape tape, Consumer<String> warn) {
    for (Hedge hedge : model.hedges()) {
      if (model.flows().stream().noneMatch(flow -> flow.instrument() == hedge.instrument())) {
        String instrument = model.layout().instruments().get(hedge.instrument());
        Model without = model.toBuilder().withoutHedge(instrument).build();
        String name = id + ", no " + instrument;
        Optional<String> refusal = solver.refusal(without);
        if (refusal.isEmpty()) {
          Policy policy = solver.solve(without, progress);
          return Optional.of(trade(name, id, backtest(without, policy, solver, tape), warn));
        }
        warn.accept("the run \"" + name + "\" is left out: " + refusal.get());
      }
    }
    return Optional.empty();
  }

  private static Backtest backtest(Model model, Policy policy, Solver solver, Tape tape) {
    return Backtest.of(new Strategy(model, policy, Optional.of(solver), ""), tape);
  }

  private BacktestRun trade(String name, String id, Backtest backtest, Consumer<String> warn) {
    BacktestResult result =
        backtest.run(sampling, (task, fraction) -> progress.report("trading " + name, fraction));
    double limited = result.timeAtLimit().value();
    if (limited > 0) {
      warn.accept(
          (name + ": a position limit withdrew a quote or held a hedge for ")
              + (NumberText.significant(100 * limited, 2) + "% of the open time"));
    }
    if (result.pathsAtLossLimit() > 0) {
      warn.accept(
          (name + ": " + result.pathsAtLossLimit() + " of the " + sampling.paths() + " paths")
              + " reached desk.loss_limit, and only reduced their positions from then on");
    }
    return new BacktestRun(name, id, backtest, result);
  }
}
