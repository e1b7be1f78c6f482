package io.troymm.backtest;

import io.troymm.api.ComputationException;
import io.troymm.api.Days;
import io.troymm.api.Policy;
import io.troymm.api.Side;
import io.troymm.dealer.Dealer;
import io.troymm.dealer.HedgeOrders;
import io.troymm.dealer.Ladder;
import io.troymm.dealer.Status;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import java.time.Duration;
import java.util.Optional;

/** Plays a tape to a live {@link Dealer}, and stands in for its clients and its hedge venue. */
final class Session {
  /** The least time between calls for orders, other than on a client's trade or a new row. */
  private static final long HEDGE_STEP = Duration.ofMillis(200).toNanos();

  /** Orders are asked for each time that this share of the smallest client size has accrued. */
  private static final double DUST = 0.01;

  /** More trades than this on one row come from a kernel that has exploded. */
  private static final int MOST_TRADES = 10_000_000;

  /** Hears of each accepted row, once it is settled and the dealer has quoted on it. */
  @FunctionalInterface
  interface Listener {
    void onRow(int row, double openHours);
  }

  final Dealer dealer;
  final Ladder ladder;
  final Ledger ledger;

  private final Model model;
  private final Tape tape;
  private final ClientArrivals clients;
  private final HedgeOrders orders;
  private final Hedge[] hedges;
  private final Optional<String> basis;
  private final double dust;

  /** The rates at which the next orders are accruing, for each hedge. */
  private final double[] rates;

  private boolean quoteAtLimit;
  private boolean hedgeAtLimit;
  private long nanosAtLimit;

  Session(Model model, Policy policy, Tape tape, ClientArrivals clients) {
    this.model = model;
    this.tape = tape;
    this.clients = clients;
    dealer = Dealer.of(model, policy, Duration.ofNanos(tape.longestGap));
    ladder = dealer.newLadder();
    orders = dealer.newOrders();
    ledger = new Ledger(tape);
    hedges = model.hedges().toArray(new Hedge[0]);
    rates = new double[hedges.length];
    basis = model.instrumentCount() == 2 ? Optional.of(Tape.basisName(model)) : Optional.empty();
    dust = DUST * model.flows().stream().mapToDouble(Flow::size).min().orElseThrow();
  }

  void run(Listener listener) {
    for (int row = 0; row < tape.first; row++) {
      if (tape.isAccepted(row)) {
        showPrices(tape.prices.epochNanos(row), row);
      }
    }
    long open = 0;
    int seen = tape.first;
    for (int row = tape.first; row <= tape.last; row++) {
      long time = tape.prices.epochNanos(row);
      // After a break this finds the prices stale, which stops the hedges that were accruing.
      hedge(time);
      if (tape.isAccepted(row)) {
        ledger.settle(row);
        seen = row;
      }
      showPrices(time, seen);
      hedge(time);
      quote(time);
      if (seen == row) {
        listener.onRow(row, open / 3600e9);
      }
      if (row < tape.last) {
        trade(time, tape.openUntil(row));
        open += tape.openUntil(row) - time;
      }
    }
  }

  /** Returns the open time so far in which a position limit withdrew a quote or held a hedge. */
  double hoursAtLimit() {
    return nanosAtLimit / 3600e9;
  }

  private void showPrices(long time, int row) {
    if (basis.isPresent()) {
      dealer.setCarry(basis.get(), tape.carry(row));
    }
    for (int i = 0; i < model.instrumentCount(); i++) {
      dealer.onPrice(time, i, tape.price(row, i));
    }
  }

  /** Runs clients and hedges on the prices last shown. */
  private void trade(long start, long end) {
    int trades = 0;
    for (long now = start; now < end; ) {
      long next = Math.min(now + hedgeStep(end - now), clients.nextTime());
      nanosAtLimit += quoteAtLimit || hedgeAtLimit ? next - now : 0;
      now = next;
      boolean client = now == clients.nextTime();
      boolean hedged = hedge(now);
      if (client) {
        fill(now, clients.trade());
        hedge(now);
        if (++trades > MOST_TRADES) {
          throw new ComputationException(
              "clients traded over " + MOST_TRADES + " times on the row at " + Tape.instant(start));
        }
      }
      if (client || hedged) {
        quote(now);
      }
    }
    clients.close(end);
  }

  private long hedgeStep(long left) {
    double fastest = 0;
    for (double rate : rates) {
      fastest = Math.max(fastest, Math.abs(rate));
    }
    return Math.min(left, Math.max(HEDGE_STEP, (long) (dust / fastest * Days.SECONDS * 1e9)));
  }

  private void quote(long time) {
    dealer.quote(time, ladder);
    requireSound(ladder.status(0, model.flows().get(0).side()), time);
    clients.show(ladder);
    quoteAtLimit = false;
    for (int rung = 0; rung < ladder.size(); rung++) {
      quoteAtLimit |=
          ladder.status(rung, Side.BID) == Status.POSITION_LIMIT
              || ladder.status(rung, Side.ASK) == Status.POSITION_LIMIT;
    }
  }

  private void fill(long time, int index) {
    Flow flow = model.flows().get(index);
    ledger.clientTrade(flow.instrument(), flow.quantity(), ladder.price(index / 2, flow.side()));
    dealer.onClientFill(time, flow.instrument(), flow.quantity());
  }

  /** Fills each order at once, at the cost per unit of the rate at which it accrued. */
  private boolean hedge(long time) {
    dealer.hedge(time, orders);
    requireSound(orders.status(0), time);
    boolean traded = false;
    hedgeAtLimit = false;
    for (int h = 0; h < hedges.length; h++) {
      int i = hedges[h].instrument();
      double quantity = orders.quantity(i);
      if (quantity != 0) {
        double rate = rates[h] != 0 ? rates[h] : quantity;
        ledger.hedgeTrade(i, quantity, ledger.mid(i) * (1 + hedges[h].slippage(rate) * 1e-4));
        dealer.onHedgeFill(time, i, quantity);
        traded = true;
      }
      rates[h] = orders.ratePerDay(i);
      hedgeAtLimit |= orders.status(i) == Status.POSITION_LIMIT;
    }
    return traded;
  }

  /** A live dealer would withdraw and go on; a backtest that did so would report a false calm. */
  private void requireSound(Status status, long time) {
    if (status == Status.POLICY_FAILED) {
      String cause = dealer.lastFailure().orElseThrow().getMessage();
      throw new ComputationException("the policy failed at " + Tape.instant(time) + ": " + cause);
    }
    if (status == Status.BASIS_OUT_OF_BAND) {
      throw new ComputationException(
          "at " + Tape.instant(time) + " the two prices are too far apart to be legs of one basis");
    }
  }
}
