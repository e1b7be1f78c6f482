package io.troymm.dealer;

import io.troymm.api.Checks;
import io.troymm.api.Layout;
import io.troymm.api.Side;
import io.troymm.dealer.internal.Supervisor;
import java.util.Arrays;

/** Turns a policy's offsets into prices that can be shown. Every rule only widens or withdraws. */
final class Quoter {
  private final Supervisor supervisor;
  private final double[] offsets;
  private final double[] unusedRates;
  private final double[] highestBids;
  private final double[] lowestAsks;

  Quoter(Supervisor supervisor, Layout layout) {
    this.supervisor = supervisor;
    offsets = new double[layout.flowCount()];
    unusedRates = new double[layout.instruments().size()];
    highestBids = new double[unusedRates.length];
    lowestAsks = new double[unusedRates.length];
  }

  void quote(
      Setup setup, double time, double[] state, double[] mids, Status[] verdicts, Ladder ladder) {
    supervisor.policy().controls(time, state, offsets, unusedRates);
    if (ladder.setup != setup) {
      ladder.setup = setup;
    }
    Arrays.fill(highestBids, 0);
    Arrays.fill(lowestAsks, Double.POSITIVE_INFINITY);
    double bidCeiling = 0;
    double askFloor = 0;
    boolean crossed = false;
    for (int r = 0; r < setup.sizes.length; r++) {
      int i = setup.instruments[r];
      if (verdicts[i] != Status.OK) {
        ladder.set(2 * r, Double.NaN, verdicts[i]);
        ladder.set(2 * r + 1, Double.NaN, verdicts[i]);
        continue;
      }
      if (setup.startsTier[r]) {
        bidCeiling = Double.POSITIVE_INFINITY;
        askFloor = Double.NEGATIVE_INFINITY;
      }
      ladder.mids[r] = mids[i];
      double bid = setup.ticks[i].down(mids[i] * (1 - offset(2 * r) * 1e-4));
      double ask = setup.ticks[i].up(mids[i] * (1 + offset(2 * r + 1) * 1e-4));
      bidCeiling = Math.min(bid, bidCeiling);
      askFloor = Math.max(ask, askFloor);
      if (show(setup, r, Side.BID, bid, bidCeiling, ladder) && bidCeiling > highestBids[i]) {
        highestBids[i] = bidCeiling;
      }
      if (show(setup, r, Side.ASK, ask, askFloor, ladder) && askFloor < lowestAsks[i]) {
        lowestAsks[i] = askFloor;
      }
      crossed |= highestBids[i] >= lowestAsks[i];
    }
    if (crossed) {
      uncross(setup, ladder);
    }
  }

  private double offset(int flow) {
    return Checks.finite("the policy's offset", offsets[flow]);
  }

  /** Writes one side of a rung, and returns whether it stands. */
  private boolean show(Setup setup, int r, Side side, double wanted, double price, Ladder ladder) {
    int i = setup.instruments[r];
    double mid = ladder.mids[r];
    Status status;
    if (setup.sizes[r] > supervisor.room(i, side)) {
      status = supervisor.limit(i, side);
    } else if (!(price > 0 && Math.abs(price - mid) < mid * 1e-4 * supervisor.maxOffset(i))) {
      status = Status.OUT_OF_RANGE;
    } else {
      status = price == wanted ? Status.OK : Status.WIDENED_TO_SMALLER_SIZE;
    }
    ladder.set(ladder.layout.flowIndex(r, side), status.isLive() ? price : Double.NaN, status);
    return status.isLive();
  }

  /**
   * Parts the bids and asks of all tiers of an instrument at the centre of their overlap, so that
   * nobody can buy from the dealer and sell back at a gain.
   */
  private void uncross(Setup setup, Ladder ladder) {
    for (int r = 0; r < setup.sizes.length; r++) {
      int i = setup.instruments[r];
      if (highestBids[i] < lowestAsks[i]) {
        continue;
      }
      double ask = setup.ticks[i].up(highestBids[i] / 2 + lowestAsks[i] / 2);
      double bid = setup.ticks[i].down(Math.nextDown(ask));
      if (ladder.bid(r) > bid) {
        Status status = bid > 0 ? Status.WIDENED_TO_UNCROSS : Status.OUT_OF_RANGE;
        ladder.set(2 * r, status.isLive() ? bid : Double.NaN, status);
      }
      if (ladder.ask(r) < ask) {
        ladder.set(2 * r + 1, ask, Status.WIDENED_TO_UNCROSS);
      }
    }
  }
}
