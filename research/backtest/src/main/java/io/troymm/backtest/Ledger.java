package io.troymm.backtest;

import io.troymm.simulation.Part;
import io.troymm.simulation.engine.Account;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;

/**
 * One path's accounts in one underlying and its derivative, in the model's currency. Cash and the
 * split of P&amp;L are kept apart, so that each checks the other.
 *
 * <p>A trade is agreed as a distance from the last accepted row's mid, and settles at that distance
 * from the <em>next</em> one's. No position is ever opened at a price that the dealer saw when it
 * decided, so noise in a row cannot be traded.
 *
 * <p>Each client trade's markout multiplies all the recorded prices from then on, at once.
 */
final class Ledger implements Account {
  private final UnderlyingTape tape;
  private final double[] settled = new double[2];
  private final double[] pending = new double[2];
  private final double[] hedgeVolumes = new double[2];
  private final double[] leftOut;
  private int jumpsPassed;
  private int row;
  private double spread;
  private double hedgeCost;
  private double spotRisk;
  private double basis;
  private double markouts;
  private double markoutScale = 1;
  private double cash;
  private double financing;
  private double clientVolume;

  Ledger(UnderlyingTape tape) {
    this.tape = tape;
    row = tape.first;
    leftOut = new double[tape.jumps.size()];
  }

  /** Returns the last accepted mid. */
  private double mid(int leg) {
    return price(row, leg);
  }

  /** Returns a recorded price, after the markouts so far. */
  double price(int at, int leg) {
    return moved(tape.price(at, leg));
  }

  double moved(double recordedPrice) {
    return recordedPrice * markoutScale;
  }

  private int leg(int instrument) {
    return instrument == tape.instruments[0] ? 0 : 1;
  }

  @Override
  public void onClientTrade(long time, Flow flow, double offset) {
    spread += trade(leg(flow.instrument()), flow.quantity(), -flow.side().sign() * offset);
    clientVolume += flow.size();
    double move = flow.priceMove() * 1e-4;
    markouts += move * ((settled[0] + pending[0]) * mid(0) + (settled[1] + pending[1]) * mid(1));
    markoutScale *= 1 + move;
  }

  @Override
  public void onHedge(long time, Hedge hedge, double quantity, double slippage) {
    hedgeCost += trade(leg(hedge.instrument()), quantity, slippage);
    hedgeVolumes[leg(hedge.instrument())] += Math.abs(quantity);
  }

  /** Moves to the next accepted row: marks the old positions, then settles the new trades. */
  void settle(int next) {
    double spot = price(next, 0);
    double perBp = settled[1] * spot * 1e-4;
    double gapMove = tape.prices.basisBp(next) - tape.prices.basisBp(row);
    spotRisk += (settled[0] + settled[1] * mid(1) / mid(0)) * (spot - mid(0));
    basis += perBp * (gapMove - tape.financing(next));
    financing -= perBp * tape.financing(next);
    while (jumpsPassed < leftOut.length && tape.jumps.get(jumpsPassed).row() <= next) {
      leftOut[jumpsPassed] = perBp * tape.jumps.get(jumpsPassed).size();
      jumpsPassed++;
    }
    for (int i = 0; i < 2; i++) {
      cash -= pending[i] * (price(next, i) - mid(i));
      settled[i] += pending[i];
      pending[i] = 0;
    }
    row = next;
  }

  /** Returns what trades and financing have brought in. */
  double cash() {
    return cash + financing;
  }

  /** Returns the cash that has offset carry and rolls in the derivative's price. */
  double financing() {
    return financing;
  }

  /** Returns what the position would have made on each of the tape's jumps. */
  double[] leftOut() {
    return leftOut.clone();
  }

  double part(Part part) {
    return switch (part) {
      case SPREAD -> spread;
      case HEDGE_COST -> hedgeCost;
      case SPOT -> spotRisk;
      case BASIS -> basis;
      case MARKOUT -> markouts;
      case IMPACT, TERMINAL_PENALTY -> 0;
    };
  }

  double pnl() {
    return spread + hedgeCost + spotRisk + basis + markouts;
  }

  double clientVolume() {
    return clientVolume;
  }

  double hedgeVolume(int instrument) {
    return hedgeVolumes[leg(instrument)];
  }

  /** Books a trade at some bp above mid, and returns what it gains against mid. */
  private double trade(int leg, double quantity, double aboveMid) {
    double price = mid(leg) * (1 + aboveMid * 1e-4);
    cash -= quantity * price;
    pending[leg] += quantity;
    return quantity * (mid(leg) - price);
  }
}
