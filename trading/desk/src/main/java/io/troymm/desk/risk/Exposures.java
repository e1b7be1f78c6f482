package io.troymm.desk.risk;

import io.troymm.api.Side;
import io.troymm.dealer.Status;
import io.troymm.desk.book.OpenOrders;
import io.troymm.desk.book.Positions;
import io.troymm.desk.limits.Limits;
import io.troymm.solver.DeskSetting;
import io.troymm.solver.Model;
import java.util.Arrays;

/** Sums positions and open orders, and works out how much more can trade on each side. */
public final class Exposures {
  private final Positions positions;
  private final OpenOrders orders;

  /** Indexed by instrument: the one below it, or −1 for an underlying. */
  private final int[] below;

  private final double[] weights;
  private final double[] positionLimits;
  private final double[] exposureLimits;

  /** Whether an instrument's exposure may only fall while the desk is reducing. */
  private final boolean[] mustReduce;

  /** Indexed by instrument; in the model's unit. */
  private final double[] exposures;

  /** Indexed by instrument: the signed quantity of the orders that have not timed out. */
  private final double[] working;

  // Indexed by 2 × instrument, plus 1 for selling. Open orders include those that timed out.
  private final double[] open;
  private final double[] openExposures;
  private final double[] rooms;
  private final double[] legRooms;
  private final Status[] reasons;
  private final Status[] legReasons;

  private boolean isReducing;

  /** Creates the sums of some positions and orders. {@link #configure} comes next. */
  public Exposures(Model model, Positions positions, OpenOrders orders) {
    int n = model.instrumentCount();
    this.positions = positions;
    this.orders = orders;
    below = new int[n];
    Arrays.fill(below, -1);
    model.dynamics().bases().forEach(basis -> below[basis.derivative()] = basis.underlying());
    weights = new double[n];
    positionLimits = new double[n];
    exposureLimits = new double[n];
    mustReduce = new boolean[n];
    exposures = new double[n];
    working = new double[n];
    open = new double[2 * n];
    openExposures = new double[2 * n];
    rooms = new double[2 * n];
    legRooms = new double[2 * n];
    reasons = new Status[2 * n];
    legReasons = new Status[2 * n];
  }

  /** Takes up a model and its limits. */
  public void configure(Model model, Limits limits) {
    for (int i = 0; i < below.length; i++) {
      int u = model.dynamics().underlying(i);
      weights[i] = model.weight(i);
      positionLimits[i] = model.terms(i).positionLimit().orElse(Double.POSITIVE_INFINITY);
      exposureLimits[i] = limits.get(u == i ? DeskSetting.NET_LIMIT : DeskSetting.BASIS_LIMIT, i);
      // Where the underlying cannot be hedged, only a derivative can take the net risk off.
      mustReduce[i] = u == i || model.hedges().stream().anyMatch(hedge -> hedge.instrument() == u);
    }
    update();
  }

  /** Lets exposures only fall towards zero, or lifts that rule. */
  public void setReducing(boolean value) {
    isReducing = value;
    update();
  }

  /** Works everything out again, after a change of positions or orders. */
  public void update() {
    Arrays.fill(exposures, 0);
    Arrays.fill(working, 0);
    Arrays.fill(open, 0);
    Arrays.fill(openExposures, 0);
    for (int k = 0; k < orders.size(); k++) {
      double remainder = orders.remainder(k);
      open[2 * orders.instrument(k) + (remainder > 0 ? 0 : 1)] += Math.abs(remainder);
      working[orders.instrument(k)] += orders.isTimedOut(k) ? 0 : remainder;
    }
    for (int i = 0; i < below.length; i++) {
      for (int a = i; a >= 0; a = below[a]) {
        double ratio = ratio(i, a);
        exposures[a] += ratio * positions.get(i);
        openExposures[2 * a] += ratio * open[2 * i];
        openExposures[2 * a + 1] += ratio * open[2 * i + 1];
      }
    }
    for (int index = 0; index < rooms.length; index++) {
      findRoom(index);
    }
  }

  /** Returns an instrument's exposure, without orders. */
  public double exposure(int instrument) {
    return exposures[instrument];
  }

  /** Returns the signed quantity of an instrument's orders that have not timed out. */
  public double working(int instrument) {
    return working[instrument];
  }

  /** Returns how much more can trade on one side if only that side's open orders fill. */
  public double room(int instrument, Side side) {
    return rooms[index(instrument, side)];
  }

  /** Returns the limit that sets the room. */
  Status reason(int instrument, Side side) {
    return reasons[index(instrument, side)];
  }

  /** Returns the room under every limit but the net one, which binds all legs alike. */
  double legRoom(int instrument, Side side) {
    return legRooms[index(instrument, side)];
  }

  /** Returns the limit that sets the leg's room. */
  Status legReason(int instrument, Side side) {
    return legReasons[index(instrument, side)];
  }

  /** Returns a position once the orders that have not timed out have filled. */
  double expected(int instrument) {
    return positions.get(instrument) + working[instrument];
  }

  /** Returns the instrument below a derivative, or −1 for an underlying. */
  int below(int instrument) {
    return below[instrument];
  }

  /** Returns the units of one instrument that are worth one unit of another. */
  double ratio(int of, int in) {
    return weights[of] / weights[in];
  }

  private void findRoom(int index) {
    int i = index / 2;
    int selling = index % 2;
    int sign = 1 - 2 * selling;
    double room = positionLimits[i] - sign * positions.get(i) - open[index];
    Status reason = Status.POSITION_LIMIT;
    for (int a = i; a >= 0; a = below[a]) {
      if (below[a] < 0) {
        legRooms[index] = room;
        legReasons[index] = reason;
      }
      boolean reduces = isReducing && mustReduce[a];
      double limit = reduces ? 0 : exposureLimits[a];
      double left = (limit - sign * exposures[a] - openExposures[2 * a + selling]) / ratio(i, a);
      if (left < room) {
        room = left;
        reason =
            reduces ? Status.REDUCE_ONLY : below[a] < 0 ? Status.NET_LIMIT : Status.BASIS_LIMIT;
      }
    }
    rooms[index] = room;
    reasons[index] = reason;
  }

  private static int index(int instrument, Side side) {
    return 2 * instrument + (side == Side.BID ? 0 : 1);
  }
}
