package io.troymm.simulation.engine;

import io.troymm.api.Days;
import io.troymm.dealer.HedgeOrders;
import io.troymm.dealer.Status;
import io.troymm.solver.Hedge;
import java.time.Duration;

/**
 * Prices one instrument's orders. Each unit costs L(v) / v, at the rate v at which it accrued, so
 * neither a lot nor a change of rate within one can dodge the impact.
 */
final class HedgeVenue {
  private static final double DAYS_PER_NANO = 1e-9 / Days.SECONDS;

  /** Lots are collected as they fall due, but no more often than this. */
  private static final long LOT_STEP = Duration.ofMillis(50).toNanos();

  /** The least time between calls for orders that accrue without a lot to wait for. */
  private static final long CONTINUOUS_STEP = Duration.ofMillis(200).toNanos();

  final Hedge hedge;
  private final double dust;
  private final boolean hasLots;
  private double rate;
  private long since;
  private long wait = Long.MAX_VALUE;

  /** What has accrued and has not been ordered, and its mean slippage. */
  private double accrued;

  private double slippage;

  /** A quantity as small as the dust is not worth a call for orders. */
  HedgeVenue(Hedge hedge, double lot, double dust) {
    this.hedge = hedge;
    this.dust = dust;
    hasLots = lot >= dust;
  }

  /** Takes the desk's orders, and returns the slippage of this instrument's, in bp. */
  double take(long time, HedgeOrders orders) {
    int i = hedge.instrument();
    double added = rate * (time - since) * DAYS_PER_NANO;
    if (added != 0) {
      accrued = accrued * added > 0 ? accrued + added : added;
      slippage += (hedge.slippage(rate) - slippage) * added / accrued;
    }
    Status status = orders.status(i);
    boolean keeps = status == Status.OK || status == Status.THROTTLED;
    accrued = keeps ? accrued - orders.quantity(i) : 0;
    since = time;
    rate = orders.ratePerDay(i);
    if (status == Status.THROTTLED) {
      wait = CONTINUOUS_STEP;
    } else if (hasLots) {
      wait = Math.max(LOT_STEP, orders.nanosToNextLot(i));
    } else {
      wait = Math.max(CONTINUOUS_STEP, (long) (dust / Math.abs(rate * DAYS_PER_NANO)));
    }
    return slippage;
  }

  /** Returns the nanoseconds from the last call for orders until the next is worth making. */
  long nanosToNextOrder() {
    return wait;
  }
}
