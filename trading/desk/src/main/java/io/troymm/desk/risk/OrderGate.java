package io.troymm.desk.risk;

import io.troymm.api.Side;
import io.troymm.dealer.Status;
import io.troymm.dealer.internal.Increment;
import io.troymm.desk.book.OpenOrders;
import io.troymm.desk.journal.StateCodec;
import io.troymm.desk.limits.Limits;
import io.troymm.solver.DeskSetting;
import io.troymm.solver.Model;
import java.util.Arrays;
import java.util.stream.IntStream;

/** The last check on the orders of one decision, which sees them together. */
final class OrderGate {
  private static final long SECOND = 1_000_000_000L;

  /** At least the most orders that may be allowed in a second. */
  private static final int HISTORY = 1024;

  /** The share of the net limit by which one leg of a basis trade may run ahead of the other. */
  private static final double LEAD = 1.0 / 30;

  private final Exposures exposures;
  private final OpenOrders orders;
  private final int[] underlyings;
  private final Increment[] lots;
  private final double[] maxSizes;
  private final double[] leads;

  /** Indexed by 2 × instrument, plus 1 for selling: the exposure that this decision has added. */
  private final double[] added;

  private final long[] sendTimes = new long[HISTORY];
  private long sent;
  private int perSecond;

  OrderGate(Model model, Exposures exposures, OpenOrders orders) {
    int n = model.instrumentCount();
    this.exposures = exposures;
    this.orders = orders;
    underlyings = IntStream.range(0, n).map(model.dynamics()::underlying).toArray();
    lots = new Increment[n];
    maxSizes = new double[n];
    leads = new double[n];
    added = new double[2 * n];
  }

  void configure(Model model, Limits limits) {
    perSecond = (int) limits.get(DeskSetting.MAX_ORDERS_PER_SECOND);
    Arrays.setAll(lots, i -> new Increment(model.terms(i).lotSize()));
    Arrays.setAll(maxSizes, i -> lots[i].down(limits.get(DeskSetting.MAX_ORDER_SIZE, i)));
    Arrays.setAll(leads, i -> LEAD * limits.get(DeskSetting.NET_LIMIT, i));
    for (int i = 0; i < lots.length; i++) {
      int u = underlyings[i];
      leads[u] = Math.max(leads[u], 2 * lots[i].size() * exposures.ratio(i, u));
    }
  }

  /** Cuts the orders, or holds them all back, and opens those that are left. */
  void place(long now, double[] quantities, double[] rates, Status[] statuses, long[] ids) {
    Arrays.fill(ids, 0);
    if (count(quantities) == 0) {
      return;
    }
    cutToRoom(quantities, statuses);
    for (int u = 0; u < quantities.length; u++) {
      if (underlyings[u] == u && isBasisTrade(u, rates)) {
        keepLegsTogether(u, quantities, statuses);
      }
    }
    int count = count(quantities);
    Status wait = orders.hasRoomFor(count) ? throttle(now, count) : Status.ORDERS_UNANSWERED;
    for (int i = 0; i < quantities.length; i++) {
      if (quantities[i] != 0 && wait != Status.OK) {
        quantities[i] = 0;
        statuses[i] = wait;
      } else if (quantities[i] != 0) {
        ids[i] = open(now, i, quantities[i]);
      }
    }
    exposures.update();
  }

  long open(long now, int instrument, double quantity) {
    sendTimes[(int) (sent++ % HISTORY)] = now;
    return orders.open(now, instrument, quantity);
  }

  /** Follows a clock that was put back. */
  void rewind(long now) {
    Arrays.setAll(sendTimes, k -> Math.min(sendTimes[k], now));
  }

  void exchange(StateCodec codec) {
    sent = codec.number(sent);
    for (int k = 0; k < Math.min(sent, HISTORY); k++) {
      sendTimes[k] = codec.number(sendTimes[k]);
    }
  }

  /** Each order has room by itself, but two on one side may not have it together. */
  private void cutToRoom(double[] quantities, Status[] statuses) {
    Arrays.fill(added, 0);
    for (int i = 0; i < quantities.length; i++) {
      if (quantities[i] != 0) {
        Side side = quantities[i] > 0 ? Side.BID : Side.ASK;
        int u = underlyings[i];
        int index = 2 * u + (side == Side.BID ? 0 : 1);
        double room = exposures.room(i, side) - added[index] / exposures.ratio(i, u);
        cut(i, Math.min(room, maxSizes[i]), quantities, statuses);
        added[index] += Math.abs(quantities[i]) * exposures.ratio(i, u);
      }
    }
  }

  private boolean isBasisTrade(int u, double[] rates) {
    boolean buys = false;
    boolean sells = false;
    for (int i = 0; i < rates.length; i++) {
      buys |= underlyings[i] == u && rates[i] > 0;
      sells |= underlyings[i] == u && rates[i] < 0;
    }
    return buys && sells;
  }

  /** Keeps one leg from building outright risk, even if the other is cut, rejected or slow. */
  private void keepLegsTogether(int u, double[] quantities, Status[] statuses) {
    double net = 0;
    for (int i = 0; i < quantities.length; i++) {
      net += underlyings[i] == u ? exposures.expected(i) * exposures.ratio(i, u) : 0;
    }
    for (int i = 0; i < quantities.length; i++) {
      if (underlyings[i] == u && quantities[i] != 0) {
        double room = leads[u] - Math.signum(quantities[i]) * net;
        cut(i, Math.max(0, room) / exposures.ratio(i, u), quantities, statuses);
      }
    }
  }

  private void cut(int i, double most, double[] quantities, Status[] statuses) {
    if (Math.abs(quantities[i]) > most) {
      quantities[i] = Math.signum(quantities[i]) * lots[i].down(Math.max(0, most)) + 0.0;
      statuses[i] = Status.CUT_AT_LIMIT;
    }
  }

  /** Returns OK if some more orders leave no second with more than are allowed. */
  private Status throttle(long now, int count) {
    long oldest = sent + count - 1 - perSecond;
    return oldest < 0 || count == 0 || now - sendTimes[(int) (oldest % HISTORY)] >= SECOND
        ? Status.OK
        : Status.THROTTLED;
  }

  private static int count(double[] quantities) {
    int count = 0;
    for (double quantity : quantities) {
      count += quantity == 0 ? 0 : 1;
    }
    return count;
  }
}
