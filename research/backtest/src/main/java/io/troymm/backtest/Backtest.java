package io.troymm.backtest;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.api.State;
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
 * horizon rolls, so no terminal penalty is charged, and hedges do not move the recorded prices.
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
    boolean tracksCarry = tape.isTracked && model.desk().tracksCarry();
    strategy = Counterparties.forSparsePrices(given, tape.longestGap, tracksCarry);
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
    Tape.requireTwoLegs(strategy.model());
    return new Backtest(strategy, tape);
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

  /** Plays one path of a run again, and passes on the dealer's state at each accepted row. */
  public void trace(Sampling sampling, long path, Consumer<? super Mark> observer) {
    try (Desk desk = builder(strategy).open()) {
      Session session = session(desk, sampling, path);
      session.run((row, open) -> observer.accept(mark(session, row)));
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
      session(desk, sampling, path).run((row, open) -> {});
    }
  }

  private PathHistory play(Sampling sampling, long path, double hours, PathOutcome outcome) {
    try (Desk desk = builder(strategy).open()) {
      Session session = session(desk, sampling, path);
      PathHistory history = new PathHistory(hours);
      session.run((row, open) -> history.record(session.ledger, open, row == tape.last));
      history.hoursAtLimit = session.others.nanosAtLimit() / 3600e9;
      history.hoursGuarded = session.others.nanosGuarded() / 3600e9;
      history.hasHitLossLimit = desk.report().mode() != DeskMode.TRADING;
      history.leftOut = session.ledger.leftOut();
      report(session.ledger, outcome);
      return history;
    }
  }

  private static DeskBuilder builder(Strategy strategy) {
    return Desk.builder(strategy).quiet().solveInline();
  }

  private Session session(Desk desk, Sampling sampling, long path) {
    return new Session(model, desk, tape, flow -> sampling.random(path, flow));
  }

  private void report(Ledger ledger, PathOutcome outcome) {
    split(ledger).forEach(outcome::add);
    outcome.addClientVolume(model.weight(0) * ledger.clientVolume());
    for (int i = 0; i < model.instrumentCount(); i++) {
      outcome.addHedgeVolume(i, model.weight(i) * ledger.hedgeVolume(i));
    }
  }

  private Mark mark(Session session, int row) {
    DeskReport desk = session.desk.report();
    List<DeskReport.Instrument> instruments = desk.instruments();
    // The policy is not always shown the true positions.
    double[] state = desk.state().toVector();
    for (int i = 0; i < instruments.size(); i++) {
      state[i] = instruments.get(i).position();
    }
    return new Mark(
        tape.prices.time(row),
        tape.prices.spot(row),
        tape.prices.futures(row),
        instruments.get(instruments.size() - 1).carry(),
        State.of(model.layout(), 0, state),
        session.others.ladder().bid(0),
        session.others.ladder().ask(0),
        perCurrency * session.ledger.cash(),
        split(session.ledger),
        instruments.get(0).volatilityForecast());
  }

  private Map<Part, Double> split(Ledger ledger) {
    Map<Part, Double> split = new EnumMap<>(Part.class);
    for (Part part : Part.values()) {
      split.put(part, perCurrency * ledger.part(part));
    }
    return split;
  }
}
