package io.troymm.backtest;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.simulation.Part;
import io.troymm.simulation.PathOutcome;
import io.troymm.simulation.Performance;
import io.troymm.simulation.Sampling;
import io.troymm.solver.Model;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/**
 * A policy trading on recorded prices with the model's clients, through the live engine. Immutable.
 *
 * <p>Between two rows the dealer sees the first, and its trades settle against the second. The
 * horizon rolls, so no terminal penalty is charged, and hedges do not move the recorded prices.
 */
public final class Backtest {
  /** The most paths in one run. */
  public static final int MAX_PATHS = 100_000;

  private final Model model;
  private final Policy policy;
  private final Tape tape;
  private final double perCurrency;

  private Backtest(Model model, Policy policy, Tape tape) {
    this.model = model;
    this.policy = policy;
    this.tape = tape;
    perCurrency = 1 / model.inCurrency(1);
  }

  /** Returns the backtest of a policy. One tape serves all models with the same dynamics. */
  public static Backtest of(Model model, Policy policy, Tape tape) {
    Tape.requireTwoLegs(model);
    return new Backtest(model, policy, tape);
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
            () ->
                (path, outcome) -> {
                  Session session = session(sampling, path);
                  PathHistory history = new PathHistory(hours);
                  session.run(
                      (row, open) -> history.record(session.ledger, open, row == tape.last));
                  history.hoursAtLimit = session.hoursAtLimit();
                  history.leftOut = session.ledger.leftOut();
                  histories[(int) path] = history;
                  report(session.ledger, outcome);
                },
            progress);
    return new BacktestResult(totals, List.of(histories), hours, tape);
  }

  /** Plays one path of a run again, and passes on the dealer's state at each accepted row. */
  public void trace(Sampling sampling, long path, Consumer<? super Mark> observer) {
    Session session = session(sampling, path);
    session.run((row, open) -> observer.accept(mark(session, row)));
  }

  private Session session(Sampling sampling, long path) {
    return new Session(model, policy, tape, new ClientArrivals(model.flows(), sampling, path));
  }

  private void report(Ledger ledger, PathOutcome outcome) {
    split(ledger).forEach(outcome::add);
    outcome.addClientVolume(model.weight(0) * ledger.clientVolume());
    for (int i = 0; i < model.instrumentCount(); i++) {
      outcome.addHedgeVolume(i, model.weight(i) * ledger.hedgeVolume(i));
    }
  }

  private Mark mark(Session session, int row) {
    return new Mark(
        tape.prices.time(row),
        tape.prices.spot(row),
        tape.prices.futures(row),
        tape.carry(row),
        session.dealer.state(),
        session.ladder.bid(0),
        session.ladder.ask(0),
        perCurrency * session.ledger.cash(),
        split(session.ledger));
  }

  private Map<Part, Double> split(Ledger ledger) {
    Map<Part, Double> split = new EnumMap<>(Part.class);
    for (Part part : Part.values()) {
      split.put(part, perCurrency * ledger.part(part));
    }
    return split;
  }
}
