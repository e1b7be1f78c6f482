package io.troymm.backtest;

import io.troymm.desk.Desk;
import io.troymm.simulation.engine.Counterparties;
import io.troymm.solver.Model;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Plays a tape to a live {@link Desk}, as its host. The desk is shown every row as it was recorded,
 * spikes included and markouts added, and is told of rolls. It tracks carry and judges the prices
 * by itself.
 */
final class Session {
  /** Hears of each time that is traded, once its rows are settled and the desk has quoted. */
  @FunctionalInterface
  interface Listener {
    void onTime(TapeCursor cursor, double openHours);
  }

  /** A showing of an underlying's first row before its time. */
  private record Preview(long time, UnderlyingTape part) {}

  final Desk desk;
  final Ledgers ledgers;
  final Counterparties others;
  private final List<UnderlyingTape> parts;

  Session(Model model, Desk desk, Tape tape, IntFunction<RandomGenerator> streams) {
    this.desk = desk;
    parts = tape.parts;
    ledgers = new Ledgers(model, tape);
    others = new Counterparties(desk, model, streams, ledgers);
  }

  void run(Listener listener) {
    TapeCursor cursor = new TapeCursor(parts);
    warmUp(cursor);
    long open = 0;
    long tradedUntil = cursor.time();
    do {
      long time = cursor.time();
      if (tradedUntil < time) {
        // After a break this finds the prices stale, which stops the hedges that were accruing.
        others.hedge(time);
      }
      tradedUntil = cursor.until();
      for (int u = 0; u < parts.size(); u++) {
        if (cursor.isMarked(u)) {
          ledgers.parts.get(u).settle(cursor.row(u));
        }
        if (cursor.hasRow(u)) {
          show(time, parts.get(u), cursor.row(u));
        }
        if (tradedUntil > time && !cursor.isOpen(u)) {
          // The others trade on, and the desk must not take this one's last price for a live one.
          others.price(time, parts.get(u).instruments[0], Double.NaN);
        }
      }
      others.decide(time);
      listener.onTime(cursor, open / 3600e9);
      if (!cursor.isLast()) {
        others.trade(time, tradedUntil);
        open += tradedUntil - time;
      }
    } while (cursor.advance());
    others.requireEveryPolicy();
  }

  /**
   * Shows the rows before the first that is traded, and leaves the cursor there. The very first of
   * each underlying has stood for some seconds, so that the desk has confirmed it.
   */
  private void warmUp(TapeCursor cursor) {
    long lead = Counterparties.leadTime(desk);
    Deque<Preview> previews =
        parts.stream()
            .flatMap(
                part ->
                    Stream.of(2, 1)
                        .map(
                            n ->
                                new Preview(
                                    part.prices.epochNanos(part.firstAccepted()) - n * lead, part)))
            .sorted(Comparator.comparingLong(Preview::time))
            .collect(Collectors.toCollection(ArrayDeque::new));
    while (cursor.advance()) {
      while (!previews.isEmpty() && previews.getFirst().time() <= cursor.time()) {
        Preview preview = previews.removeFirst();
        show(preview.time(), preview.part(), preview.part().firstAccepted());
      }
      if (cursor.isTraded()) {
        return;
      }
      for (int u = 0; u < parts.size(); u++) {
        if (cursor.hasRow(u)) {
          show(cursor.time(), parts.get(u), cursor.row(u));
        }
      }
    }
  }

  private void show(long time, UnderlyingTape part, int row) {
    boolean hasDerivative = part.instruments.length > 1;
    if (hasDerivative && part.isRoll(row)) {
      desk.onRoll(part.instruments[1]);
    }
    Ledger ledger = ledgers.of(part.instruments[0]);
    others.price(time, part.instruments[0], ledger.price(row, 0));
    if (hasDerivative) {
      // A price of another contract is no price of the one that is held.
      others.price(
          time, part.instruments[1], part.isFlicker(row) ? Double.NaN : ledger.price(row, 1));
    }
  }
}
