package io.troymm.backtest;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.api.State;
import io.troymm.dealer.Ladder;
import io.troymm.desk.Desk;
import io.troymm.desk.DeskBuilder;
import io.troymm.desk.DeskMode;
import io.troymm.desk.DeskReport;
import io.troymm.desk.Strategy;
import io.troymm.simulation.Part;
import io.troymm.simulation.PathOutcome;
import io.troymm.simulation.Performance;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.engine.Counterparties;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A policy trading on recorded prices with the model's clients, through the live {@link Desk}.
 * Immutable.
 *
 * <p>Between two rows the dealer sees the first, and its trades settle against the second. The
 * horizon rolls, so no terminal penalty is charged, and hedges do not move the recorded prices. The
 * markouts of client trades do, for good.
 */
public final class Backtest {
  /** The most paths in one run. */
  public static final int MAX_PATHS = 100_000;

  private final Model model;
  private final Strategy strategy;
  private final Tape tape;
  private final double perCurrency;

  private Backtest(Strategy given, Tape tape) {
    model = given.model();
    boolean tracksCarry =
        tape.parts.stream().anyMatch(part -> part.isTracked) && model.desk().tracksCarry();
    long longestGap = tape.parts.stream().mapToLong(part -> part.longestGap).max().orElseThrow();
    strategy = Counterparties.forSparsePrices(given, longestGap, tracksCarry);
    this.tape = tape;
    perCurrency = 1 / model.inCurrency(1);
  }

  /**
   * Returns the backtest of one policy, which stays in force whatever the volatility. One tape
   * serves all models with the same dynamics.
   */
  public static Backtest of(Model model, Policy policy, Tape tape) {
    return of(new Strategy(model, policy), tape);
  }

  /**
   * Returns the backtest of a strategy. It tracks volatility if its model says so and it has a
   * solver.
   *
   * @since 0.2.0
   */
  public static Backtest of(Strategy strategy, Tape tape) {
    return new Backtest(strategy, tape.suiting(strategy.model()));
  }

  /** Runs each path with clients of its own. One seed gives one result on any number of threads. */
  public BacktestResult run(Sampling sampling, Progress progress) {
    if (sampling.paths() > MAX_PATHS) {
      throw new InvalidInputException(
          "paths", "is " + sampling.paths() + "; a backtest takes at most " + MAX_PATHS);
    }
    double hours = tape.openTime().toNanos() / 3600e9;
    PathHistory[] histories = new PathHistory[(int) sampling.paths()];
    Performance totals =
        Performance.measure(
            model,
            sampling,
            () -> (path, outcome) -> histories[(int) path] = play(sampling, path, hours, outcome),
            progress);
    return new BacktestResult(totals, List.of(histories), hours, tape);
  }

  /**
   * Plays one path of a run again, and passes on the dealer's state at each accepted row. In a book
   * each underlying has marks of its own, and they come in order of time.
   */
  public void trace(Sampling sampling, long path, Consumer<? super Mark> observer) {
    try (Desk desk = builder(strategy).open()) {
      Session session = session(desk, sampling, path);
      session.run(
          (cursor, open) -> {
            for (int u = 0; u < tape.parts.size(); u++) {
              if (cursor.isMarked(u)) {
                observer.accept(mark(session, u, cursor.row(u)));
              }
            }
          });
    }
  }

  /**
   * Plays one path of a run again, and writes the desk's journal in place of any that is there.
   *
   * @param source is what the journal keeps as the strategy's {@linkplain Strategy#source source}
   * @since 0.2.0
   */
  public void journal(Sampling sampling, long path, Path file, String source) {
    Strategy named = new Strategy(strategy.model(), strategy.policy(), strategy.solver(), source);
    try (Desk desk = builder(named).newJournal(file).open()) {
      session(desk, sampling, path).run((cursor, open) -> {});
    }
  }

  private PathHistory play(Sampling sampling, long path, double hours, PathOutcome outcome) {
    try (Desk desk = builder(strategy).open()) {
      Session session = session(desk, sampling, path);
      PathHistory history = new PathHistory(hours);
      session.run(
          (cursor, open) ->
              history.record(session.ledgers, open, cursor.isSlowestMarked(), cursor.isLast()));
      history.hoursAtLimit = session.others.nanosAtLimit() / 3600e9;
      history.hoursGuarded = session.others.nanosGuarded() / 3600e9;
      history.hasHitLossLimit = desk.report().mode() != DeskMode.TRADING;
      history.leftOut = session.ledgers.parts.stream().map(Ledger::leftOut).toList();
      history.splits = session.ledgers.parts.stream().map(this::split).toList();
      report(session.ledgers, outcome);
      outcome.addRunningPenalty(
          model.riskAversion() / 2 * perCurrency * perCurrency * history.squaredPriceMoves);
      return history;
    }
  }

  private static DeskBuilder builder(Strategy strategy) {
    return Desk.builder(strategy).quiet().solveInline();
  }

  private Session session(Desk desk, Sampling sampling, long path) {
    return new Session(model, desk, tape, flow -> sampling.random(path, flow));
  }

  private void report(Ledgers ledgers, PathOutcome outcome) {
    for (UnderlyingTape part : tape.parts) {
      Ledger ledger = ledgers.of(part.instruments[0]);
      split(ledger).forEach(outcome::add);
      outcome.addClientVolume(model.weight(part.instruments[0]) * ledger.clientVolume());
      for (int i : part.instruments) {
        outcome.addHedgeVolume(i, model.weight(i) * ledger.hedgeVolume(i));
      }
    }
  }

  private Mark mark(Session session, int index, int row) {
    UnderlyingTape part = tape.parts.get(index);
    Ledger ledger = session.ledgers.parts.get(index);
    DeskReport desk = session.desk.report();
    List<DeskReport.Instrument> instruments = desk.instruments();
    // The policy is not always shown the true positions.
    double[] state = desk.state().toVector();
    for (int i = 0; i < instruments.size(); i++) {
      state[i] = instruments.get(i).position();
    }
    Ladder ladder = session.others.ladder();
    int rung = firstRung(part.instruments[0]);
    return new Mark(
        part.prices.time(row),
        ledger.moved(part.prices.spot(row)),
        ledger.moved(part.prices.futures(row)),
        instruments.get(part.instruments[part.instruments.length - 1]).carry(),
        State.of(model.layout(), 0, state),
        rung < 0 ? Double.NaN : ladder.bid(rung),
        rung < 0 ? Double.NaN : ladder.ask(rung),
        perCurrency * ledger.cash(),
        split(ledger),
        instruments.get(part.instruments[0]).volatilityForecast(),
        part.name);
  }

  /** Returns the first rung on which an underlying or its derivative is quoted, or −1. */
  private int firstRung(int underlying) {
    List<Flow> flows = model.flows();
    for (int index = 0; index < flows.size(); index += 2) {
      if (model.dynamics().underlying(flows.get(index).instrument()) == underlying) {
        return index / 2;
      }
    }
    return -1;
  }

  private Map<Part, Double> split(Ledger ledger) {
    Map<Part, Double> split = new EnumMap<>(Part.class);
    for (Part part : Part.values()) {
      split.put(part, perCurrency * ledger.part(part));
    }
    return split;
  }
}
