package io.troymm.backtest;

import io.troymm.desk.Desk;
import io.troymm.simulation.engine.Counterparties;
import io.troymm.solver.Model;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/**
 * Plays a tape to a live {@link Desk}, as its host. The desk is shown every row as it was recorded,
 * spikes included, and is told of rolls. It tracks carry and judges the prices by itself.
 */
final class Session {
  private static final int DERIVATIVE = 1;

  /** Hears of each accepted row, once it is settled and the desk has quoted on it. */
  @FunctionalInterface
  interface Listener {
    void onRow(int row, double openHours);
  }

  final Desk desk;
  final Ledger ledger;
  final Counterparties others;

  private final Tape tape;
  private final boolean hasDerivative;

  Session(Model model, Desk desk, Tape tape, IntFunction<RandomGenerator> streams) {
    this.desk = desk;
    this.tape = tape;
    ledger = new Ledger(tape);
    others = new Counterparties(desk, model, streams, ledger);
    hasDerivative = model.instrumentCount() > DERIVATIVE;
  }

  void run(Listener listener) {
    warmUp();
    long open = 0;
    for (int row = tape.first; row <= tape.last; row++) {
      long time = tape.prices.epochNanos(row);
      if (row > tape.first && tape.openUntil(row - 1) < time) {
        // After a break this finds the prices stale, which stops the hedges that were accruing.
        others.hedge(time);
      }
      if (tape.isAccepted(row)) {
        ledger.settle(row);
      }
      show(time, row);
      others.decide(time);
      if (tape.isAccepted(row)) {
        listener.onRow(row, open / 3600e9);
      }
      if (row < tape.last) {
        others.trade(time, tape.openUntil(row));
        open += tape.openUntil(row) - time;
      }
    }
    others.requireEveryPolicy();
  }

  /** Shows the rows before the first that is traded. The very first has stood for some seconds. */
  private void warmUp() {
    int start = 0;
    while (!tape.isAccepted(start)) {
      start++;
    }
    long lead = Counterparties.leadTime(desk);
    show(tape.prices.epochNanos(start) - 2 * lead, start);
    show(tape.prices.epochNanos(start) - lead, start);
    for (int row = start; row < tape.first; row++) {
      show(tape.prices.epochNanos(row), row);
    }
  }

  private void show(long time, int row) {
    if (tape.isRoll(row)) {
      desk.onRoll(DERIVATIVE);
    }
    others.price(time, 0, tape.price(row, 0));
    if (hasDerivative) {
      // A price of another contract is no price of the one that is held.
      others.price(
          time, DERIVATIVE, tape.isFlicker(row) ? Double.NaN : tape.price(row, DERIVATIVE));
    }
  }
}
