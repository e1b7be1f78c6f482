package io.troymm.dealer;

import io.troymm.api.Checks;
import io.troymm.api.Layout;
import io.troymm.api.Side;
import io.troymm.dealer.internal.Increment;
import io.troymm.dealer.internal.Supervisor;
import java.util.Arrays;

/**
 * Turns a policy's continuous rates into orders. A rate accrues until the next call, and what has
 * accrued is sent in whole lots.
 *
 * <p>A true rate falls as the position comes down, but an accrued one does not. So each order is
 * tried on the policy, and halved until it no longer passes the position where the policy stops.
 */
final class OrderSlicer {
  private static final int MAX_HALVINGS = 30;

  /** What has accrued and is not yet a whole lot, for each instrument. */
  final double[] owed;

  /** The rates that have been accruing, and since when. */
  final double[] accruing;

  long since = PriceState.NEVER;

  private final Supervisor supervisor;
  private final double[] wanted;
  private final double[] trial;

  OrderSlicer(Supervisor supervisor, Layout layout) {
    this.supervisor = supervisor;
    owed = new double[layout.instruments().size()];
    accruing = new double[owed.length];
    wanted = new double[owed.length];
    trial = new double[layout.dimension()];
  }

  /** Stops the rates, so that nothing accrues before the next call. */
  void pause() {
    Arrays.fill(accruing, 0);
  }

  void hedge(
      Setup setup, long clock, double time, double[] state, Status[] verdicts, HedgeOrders orders) {
    long nanos = Math.max(0, Math.min(clock - since, supervisor.maxStep()));
    double days = nanos * PriceState.DAYS_PER_NANO;
    since = clock;
    rates(setup, time, state, verdicts, wanted);
    boolean any = false;
    for (int i = 0; i < owed.length; i++) {
      orders.lotSizes[i] = setup.lots[i].size();
      orders.statuses[i] = verdicts[i];
      orders.rates[i] = wanted[i];
      orders.quantities[i] = wanted[i] == 0 ? 0 : due(setup, i, days, orders);
      any |= orders.quantities[i] != 0;
    }
    if (any) {
      cutAtTarget(setup, time, state, verdicts, orders);
    }
    supervisor.place(orders.quantities, wanted, orders.statuses, orders.ids);
    for (int i = 0; i < owed.length; i++) {
      boolean goesOn = orders.statuses[i] == Status.OK || orders.statuses[i] == Status.THROTTLED;
      owed[i] = goesOn ? owed[i] - orders.quantities[i] : 0;
      orders.rates[i] = orders.statuses[i].isLive() ? orders.rates[i] : 0;
      orders.accrued[i] = owed[i];
      accruing[i] = orders.rates[i];
    }
  }

  /** Accrues one instrument's rate, and returns the whole lots that its limit has room for. */
  private double due(Setup setup, int i, double days, HedgeOrders orders) {
    owed[i] += accruing[i] * days;
    if (owed[i] * wanted[i] < 0) {
      owed[i] = 0;
    }
    Increment lot = setup.lots[i];
    double quantity = lot.towardZero(owed[i]);
    Side side = wanted[i] > 0 ? Side.BID : Side.ASK;
    double room = supervisor.room(i, side);
    if (room <= 0 || room < lot.size()) {
      orders.statuses[i] = supervisor.limit(i, side);
      return 0;
    }
    if (Math.abs(quantity) > room) {
      orders.statuses[i] = Status.CUT_AT_LIMIT;
      return Math.copySign(lot.down(room), quantity);
    }
    return quantity;
  }

  /** Shrinks the orders that overshoot, and leaves the rates that hold after the orders. */
  private void cutAtTarget(
      Setup setup, double time, double[] state, Status[] verdicts, HedgeOrders orders) {
    double[] quantities = orders.quantities;
    System.arraycopy(state, 0, trial, 0, trial.length);
    boolean cut = true;
    for (int round = 0; cut; round++) {
      for (int i = 0; i < quantities.length; i++) {
        trial[i] = state[i] + quantities[i];
      }
      rates(setup, time, trial, verdicts, orders.rates);
      cut = false;
      for (int i = 0; i < quantities.length; i++) {
        Increment lot = setup.lots[i];
        if (quantities[i] != 0 && overshoots(quantities[i], lot, orders.rates[i] / wanted[i])) {
          quantities[i] = round < MAX_HALVINGS ? lot.towardZero(quantities[i] / 2) : 0;
          orders.statuses[i] = Status.CUT_AT_TARGET;
          cut = true;
        }
      }
    }
  }

  /**
   * Judges an order by the ratio of the rate after it to the rate before. A single lot cannot be
   * split, so it passes unless the policy would want it back at least as keenly.
   */
  private static boolean overshoots(double quantity, Increment lot, double ratio) {
    return ratio <= (Math.abs(quantity) == lot.size() ? -1 : 0);
  }

  private void rates(Setup setup, double time, double[] state, Status[] verdicts, double[] rates) {
    supervisor.policy().hedgeRates(time, state, rates);
    for (int i = 0; i < rates.length; i++) {
      boolean open = setup.hedged[i] && verdicts[i] == Status.OK;
      rates[i] = open ? Checks.finite("the policy's hedge rate", rates[i]) : 0;
    }
  }
}
