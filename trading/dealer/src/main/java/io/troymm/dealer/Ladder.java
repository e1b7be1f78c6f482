package io.troymm.dealer;

import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Layout;
import io.troymm.api.Rung;
import io.troymm.api.Side;
import io.troymm.dealer.internal.Increment;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * A buffer that {@link Dealer#quote} fills with the price of every rung, in the {@link Layout}'s
 * order. The caller owns it; it changes only during that call.
 */
public final class Ladder {
  final Layout layout;

  /** Indexed by flow. */
  final double[] prices;

  final Status[] statuses;

  /** Indexed by rung. */
  final double[] mids;

  long time;
  long policyVersion;

  /** What the prices were made with; null before the first. */
  @Nullable Setup setup;

  Ladder(Layout layout) {
    this.layout = layout;
    prices = new double[layout.flowCount()];
    statuses = new Status[prices.length];
    mids = new double[layout.rungs().size()];
    withdraw(Status.NO_PRICE);
  }

  /** Returns the number of rungs. */
  public int size() {
    return mids.length;
  }

  /** Returns the price at which the dealer buys, or NaN if that side is withdrawn. */
  public double bid(int rung) {
    return price(rung, Side.BID);
  }

  /** Returns the price at which the dealer sells, or NaN if that side is withdrawn. */
  public double ask(int rung) {
    return price(rung, Side.ASK);
  }

  /** Returns the price on one side, or NaN if it is withdrawn. */
  public double price(int rung, Side side) {
    return prices[layout.flowIndex(rung, side)];
  }

  /**
   * Returns a tier's price for any size. Between two rungs it is linear in the size, and rounded to
   * the tick in the dealer's favour; below the first it is the first's. It is NaN above the last
   * rung, and where a rung that it needs is withdrawn.
   *
   * @since 0.2.0
   */
  public double price(String tier, Side side, double size) {
    Checks.positive("size", size);
    List<Rung> rungs = layout.rungs();
    int below = -1;
    for (int r = 0; r < rungs.size(); r++) {
      if (rungs.get(r).tier().equals(tier)) {
        if (size <= rungs.get(r).size()) {
          return below < 0 || size == rungs.get(r).size()
              ? price(r, side)
              : interpolate(below, side, size);
        }
        below = r;
      }
    }
    if (below < 0) {
      throw new InvalidInputException(
          Checks.unknown("tier", tier, rungs.stream().map(Rung::tier).distinct().toList()));
    }
    return Double.NaN;
  }

  private double interpolate(int below, Side side, double size) {
    double near = price(below, side);
    double far = price(below + 1, side);
    if (setup == null || Double.isNaN(near + far)) {
      return Double.NaN;
    }
    double share = (size - setup.sizes[below]) / (setup.sizes[below + 1] - setup.sizes[below]);
    double price = near + share * (far - near);
    Increment tick = setup.ticks[setup.instruments[below]];
    return side == Side.BID ? Math.max(far, tick.down(price)) : Math.min(far, tick.up(price));
  }

  /** Returns how far the price shown is from mid, in bp of mid, or NaN if it is withdrawn. */
  public double offset(int rung, Side side) {
    return side.sign() * (mids[rung] - price(rung, side)) / mids[rung] * 1e4;
  }

  /** Returns whether one side stands, and why it was widened or withdrawn. */
  public Status status(int rung, Side side) {
    return statuses[layout.flowIndex(rung, side)];
  }

  /** Returns the dealer's time when it made this ladder, in nanoseconds. */
  public long time() {
    return time;
  }

  /** Returns the {@linkplain Dealer#swap version} of the one policy that made this ladder. */
  public long policyVersion() {
    return policyVersion;
  }

  void withdraw(Status reason) {
    Arrays.fill(prices, Double.NaN);
    Arrays.fill(statuses, reason);
  }

  void set(int flow, double price, Status status) {
    prices[flow] = price;
    // A status seldom changes, and storing a reference costs the collector's write barrier.
    if (statuses[flow] != status) {
      statuses[flow] = status;
    }
  }

  @Override
  public String toString() {
    StringJoiner lines = new StringJoiner("\n");
    for (int r = 0; r < size(); r++) {
      String rung = layout.rungs().get(r).tier() + " " + layout.rungs().get(r).size();
      lines.add(rung + ": " + describe(r, Side.BID) + " / " + describe(r, Side.ASK));
    }
    return lines.toString();
  }

  private String describe(int rung, Side side) {
    Status status = status(rung, side);
    return status.isLive() ? Double.toString(price(rung, side)) : status.name();
  }
}
