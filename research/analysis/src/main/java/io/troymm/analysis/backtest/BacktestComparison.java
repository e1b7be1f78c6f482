package io.troymm.analysis.backtest;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.underlying.Underlying;
import io.troymm.analysis.warning.PolicyWarnings;
import io.troymm.api.Days;
import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.backtest.Backtest;
import io.troymm.backtest.BacktestResult;
import io.troymm.backtest.CarryMode;
import io.troymm.backtest.Tape;
import io.troymm.carry.events.KnownRolls;
import io.troymm.desk.Strategy;
import io.troymm.marketdata.PriceData;
import io.troymm.marketdata.PriceSeries;
import io.troymm.simulation.Sampling;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import io.troymm.solver.Solver;
import io.troymm.solver.internal.Books;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * Backtests several solvers on the same prices and clients.
 *
 * @param comparesUnhedged whether each solver also runs without the hedges that clients do not
 *     trade
 * @param comparesSeparate whether each also runs with no correlation between underlyings, as
 *     separate dealers would
 * @param onWarning hears each warning as soon as it is known; the findings repeat them
 */
public record BacktestComparison(
    Model model,
    Sampling sampling,
    boolean comparesUnhedged,
    boolean comparesSeparate,
    Progress progress,
    Consumer<String> onWarning) {

  /** Guards draw no warning for this share of the time, besides the rows that are set aside. */
  private static final double SELDOM = 0.02;

  /** Trades the prices from an instant on. Earlier rows only inform the dealer. */
  public BacktestFindings run(
      Map<Underlying, PriceData> prices,
      Instant from,
      CarryMode carry,
      Map<Underlying, KnownRolls> rolls,
      Map<String, Solver> solvers) {
    List<String> warnings = new ArrayList<>();
    Consumer<String> warn = onWarning.andThen(warnings::add);
    Tape tape =
        Tape.ofBook(
            model, bySpot(prices, PriceData::series), carry, from, bySpot(rolls, known -> known));
    model.warnings().forEach(warn);
    prices.forEach(
        (underlying, data) -> {
          Tape own = tape.part(underlying.spot());
          PriceSeries traded = data.series().between(from, Instant.MAX);
          Stream.of(
                  data.warnings(),
                  own.warnings(),
                  ModelMismatches.ofPrices(model, underlying, traded, own, carry),
                  coverage(traded, own, tape))
              .flatMap(List::stream)
              .map(underlying::label)
              .forEach(warn);
        });
    ModelMismatches.ofModel(model).forEach(warn);
    List<BacktestRun> runs = new ArrayList<>();
    solvers.forEach(
        (id, solver) -> {
          Policy policy = solver.solve(model, progress);
          PolicyWarnings.ofSolver(id, solver, model).forEach(warn);
          PolicyWarnings.of(id, policy, model.flat()).forEach(warn);
          runs.add(trade(id, id, backtest(model, policy, solver, tape), warn));
          if (comparesUnhedged) {
            tradeUnhedged(id, solver, tape, warn).ifPresent(runs::add);
          }
          if (comparesSeparate) {
            tradeVariant(
                    id + ", separate dealers", id, Books.uncorrelated(model), solver, tape, warn)
                .ifPresent(runs::add);
          }
        });
    // Every run meets the same guards on the same prices.
    double guarded = runs.get(0).result().timeGuarded().value();
    double closed =
        prices.keySet().stream()
            .mapToDouble(underlying -> closedShare(tape.part(underlying.spot()), tape))
            .sum();
    if (guarded > SELDOM + closed + (double) tape.rowsSetAside() / tape.rows()) {
      warn.accept(
          ("for " + NumberText.significant(100 * guarded, 2) + "% of the open time a price was in")
              + " doubt or the basis was beyond desk.basis_band, so the desk traded in spot alone"
              + " or not at all");
    }
    return new BacktestFindings(model, prices, tape, sampling, runs, warnings);
  }

  private static <T, R> Map<String, R> bySpot(Map<Underlying, T> items, Function<T, R> value) {
    Map<String, R> named = new HashMap<>();
    items.forEach((underlying, item) -> named.put(underlying.spot(), value.apply(item)));
    return named;
  }

  /** Warns of an underlying's prices that the others lack, and of theirs that it lacks. */
  private static List<String> coverage(PriceSeries prices, Tape own, Tape book) {
    List<String> warnings = new ArrayList<>();
    int unused = prices.size() - prices.between(own.start(), own.end().plusNanos(1)).size();
    if (own != book && unused > own.rowsSetAside() + SELDOM * prices.size()) {
      warnings.add(
          (NumberText.fixed(unused, 0) + " rows are not traded, because the other underlyings have")
              + (" prices only from " + book.start() + " to " + book.end()));
    }
    if (closedShare(own, book) > SELDOM) {
      warnings.add(
          ("there are no prices for " + NumberText.significant(100 * closedShare(own, book), 2))
              + "% of the book's open time, in which it is not traded and its position is held");
    }
    return warnings;
  }

  private static double closedShare(Tape own, Tape book) {
    return 1 - Days.of(own.openTime()) / Days.of(book.openTime());
  }

  /** Runs the dealer without the hedges that clients do not trade, if it has any. */
  private Optional<BacktestRun> tradeUnhedged(
      String id, Solver solver, Tape tape, Consumer<String> warn) {
    List<Integer> untraded =
        model.hedges().stream()
            .map(Hedge::instrument)
            .filter(i -> model.flows().stream().noneMatch(flow -> flow.instrument() == i))
            .toList();
    if (untraded.isEmpty()) {
      return Optional.empty();
    }
    List<String> names = untraded.stream().map(model.layout().instruments()::get).toList();
    ModelBuilder without = model.toBuilder();
    names.forEach(without::withoutHedge);
    boolean areFutures =
        names.size() > 1 && untraded.stream().allMatch(i -> model.dynamics().underlying(i) != i);
    String name = id + ", no " + (areFutures ? "futures" : String.join(" or ", names));
    return tradeVariant(name, id, without.build(), solver, tape, warn);
  }

  private Optional<BacktestRun> tradeVariant(
      String name, String id, Model variant, Solver solver, Tape tape, Consumer<String> warn) {
    Optional<String> refusal = solver.refusal(variant);
    if (refusal.isPresent()) {
      warn.accept("the run \"" + name + "\" is left out: " + refusal.get());
      return Optional.empty();
    }
    Policy policy = solver.solve(variant, progress);
    return Optional.of(trade(name, id, backtest(variant, policy, solver, tape), warn));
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
