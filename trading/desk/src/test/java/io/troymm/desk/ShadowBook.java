package io.troymm.desk;

import io.troymm.api.Layout;
import io.troymm.api.Rung;
import io.troymm.api.Side;
import io.troymm.dealer.HedgeOrders;
import io.troymm.dealer.Ladder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/** What a host knows without the desk, and the checks of each decision against it. */
final class ShadowBook {
  static final double NET_LIMIT = 8000;
  static final double BASIS_LIMIT = 6000;
  static final double MAX_ORDER = 1000;
  static final int ORDERS_PER_SECOND = 8;

  /** The largest offset, and as much again for the market's move since the desk's last price. */
  private static final double FURTHEST = 70e-4;

  static final class Order {
    final long id;
    final int instrument;
    double left;

    Order(long id, int instrument, double left) {
      this.id = id;
      this.instrument = instrument;
      this.left = left;
    }
  }

  /** Spot and futures alternate, so a metal's instruments are 2m and 2m + 1. */
  final double[] positions;

  /** The last right price of each spot that the desk was given in order. */
  final double[] fair;

  final List<Order> open = new ArrayList<>();
  final Deque<Long> sendTimes = new ArrayDeque<>();
  DeskMode mode = DeskMode.TRADING;
  long liveQuotes;
  long orders;

  private final int[] rungInstruments;
  private final double[] sizes;
  private long lastId;

  ShadowBook(Layout layout) {
    positions = new double[layout.instruments().size()];
    fair = new double[positions.length];
    rungInstruments =
        layout.rungs().stream().mapToInt(rung -> layout.positionIndex(rung.instrument())).toArray();
    sizes = layout.rungs().stream().mapToDouble(Rung::size).toArray();
  }

  void check(Ladder ladder) {
    for (int r = 0; r < sizes.length; r++) {
      int i = rungInstruments[r];
      for (int sign = -1; sign <= 1; sign += 2) {
        Side side = sign > 0 ? Side.BID : Side.ASK;
        double price = ladder.price(r, side);
        require(ladder.status(r, side).isLive() != Double.isNaN(price), "live or withdrawn");
        if (!Double.isNaN(price)) {
          liveQuotes++;
          require(Math.abs(price / fair[i] - 1) < FURTHEST, "near the market");
          checkTrade(i, sign * sizes[r]);
        }
      }
      for (int other = 0; other < sizes.length; other++) {
        require(rungInstruments[other] != i || !(ladder.bid(r) >= ladder.ask(other)), "uncrossed");
      }
    }
  }

  void check(HedgeOrders hedges, long deskTime) {
    for (int i = 0; i < positions.length; i++) {
      double quantity = hedges.quantity(i);
      if (quantity != 0) {
        orders++;
        require(Math.abs(quantity) <= MAX_ORDER, "order size");
        require(quantity % (i % 2 == 0 ? 10 : 100) == 0, "whole lots");
        require(hedges.id(i) > lastId, "rising ids");
        lastId = hedges.id(i);
        checkTrade(i, quantity);
        open.add(new Order(lastId, i, quantity));
        sendTimes.add(deskTime);
        if (sendTimes.size() > ORDERS_PER_SECOND) {
          require(deskTime - sendTimes.remove() >= Host.SECOND, "order rate");
        }
      }
    }
  }

  /** A trade must keep every limit even if all the open orders on its side fill too. */
  private void checkTrade(int i, double quantity) {
    double sign = Math.signum(quantity);
    double net = sign * (positions[i] + positions[i ^ 1] + quantity);
    double own = sign * (positions[i] + quantity);
    for (Order order : open) {
      double size = Math.max(0, sign * order.left);
      net += order.instrument / 2 == i / 2 ? size : 0;
      own += order.instrument == i ? size : 0;
    }
    require(mode != DeskMode.HALTED, "halted");
    require(net <= (mode == DeskMode.TRADING ? NET_LIMIT : 0), "net limit");
    require(i % 2 == 0 || own <= (mode == DeskMode.TRADING ? BASIS_LIMIT : 0), "basis limit");
  }

  static void require(boolean holds, String rule) {
    if (!holds) {
      throw new AssertionError("broken: " + rule);
    }
  }
}
