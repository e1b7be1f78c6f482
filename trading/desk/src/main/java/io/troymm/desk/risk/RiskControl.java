package io.troymm.desk.risk;

import io.troymm.api.Policy;
import io.troymm.api.Side;
import io.troymm.api.State;
import io.troymm.dealer.Status;
import io.troymm.dealer.internal.Supervisor;
import io.troymm.desk.Strategy;
import io.troymm.desk.book.OpenOrders;
import io.troymm.desk.journal.StateCodec;
import io.troymm.desk.limits.Limits;
import io.troymm.desk.prices.Clock;
import io.troymm.desk.prices.Market;
import io.troymm.solver.DeskSetting;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import java.util.Arrays;

/** Supervises the dealer: says what its policy sees, and what may be quoted and ordered. */
public final class RiskControl implements Supervisor {
  private final Clock clock;
  private final Market market;
  private final OpenOrders orders;
  private final Exposures exposures;
  private final OrderGate gate;

  /** Indexed by instrument: the least quantity that a leg can trade; infinite for no leg. */
  private final double[] leastOrders;

  private final double[] maxOffsets;
  private final double[] rates;

  /** Indexed by instrument: why a leg with a sound price stands still; OK if it does not. */
  private final Status[] stops;

  private final double[] seen;
  private OutrightView view;
  private Policy policy;
  private double seenTime;
  private long maxStep;
  private long timeout;

  private Status bar = Status.OK;
  private boolean isHedging;

  /** Creates the control. {@link #configure} comes next. */
  public RiskControl(
      Strategy strategy, Clock clock, Market market, OpenOrders orders, Exposures exposures) {
    Model model = strategy.model();
    int n = model.instrumentCount();
    this.clock = clock;
    this.market = market;
    this.orders = orders;
    this.exposures = exposures;
    gate = new OrderGate(model, exposures, orders);
    view = new OutrightView(model, exposures);
    policy = strategy.policy();
    leastOrders = new double[n];
    maxOffsets = new double[n];
    rates = new double[n];
    stops = new Status[n];
    seen = model.flat().toVector();
  }

  /** Takes up a model and its limits. */
  public void configure(Model model, Limits limits) {
    exposures.configure(model, limits);
    gate.configure(model, limits);
    view = new OutrightView(model, exposures);
    maxStep = limits.nanos(DeskSetting.MAX_PRICE_AGE);
    timeout = limits.nanos(DeskSetting.ORDER_TIMEOUT);
    Arrays.setAll(maxOffsets, i -> limits.get(DeskSetting.MAX_OFFSET, i));
    Arrays.fill(leastOrders, Double.POSITIVE_INFINITY);
    for (Hedge hedge : model.hedges()) {
      int i = hedge.instrument();
      double dust = 1e-9 * limits.get(DeskSetting.MAX_ORDER_SIZE, i);
      leastOrders[i] = model.terms(i).lotSize().orElse(dust);
    }
  }

  /**
   * Says what the next decision is.
   *
   * @param reason why nothing may trade, or why only less may: REDUCE_ONLY; or else OK
   */
  public void expect(boolean hedging, Status reason) {
    isHedging = hedging;
    if (bar != reason) {
      bar = reason;
    }
  }

  @Override
  public void prepare(double time, double[] state, Status[] verdicts) {
    boolean mayTrade = bar == Status.OK || bar == Status.REDUCE_ONLY;
    boolean hasStops = orders.size() > 0 && orders.isTimedOut(0);
    for (int i = 0; i < verdicts.length; i++) {
      Status verdict = mayTrade ? market.status(i) : bar;
      if (verdicts[i] != verdict) {
        verdicts[i] = verdict;
      }
      state[i] = exposures.expected(i);
      hasStops |= isFull(i, Side.BID) || isFull(i, Side.ASK) || isRefused(i);
    }
    for (int i = 0; i < verdicts.length; i++) {
      if (verdicts[i] != Status.OK || bar == Status.REDUCE_ONLY) {
        view.apply(i, state);
      }
    }
    if (hasStops && mayTrade) {
      stopLegs(time, state, verdicts);
    }
    seenTime = time;
    System.arraycopy(state, 0, seen, 0, seen.length);
  }

  /** Puts a policy in force. */
  public void run(Policy next) {
    policy = next;
  }

  @Override
  public Policy policy() {
    return policy;
  }

  @Override
  public double room(int instrument, Side side) {
    return exposures.room(instrument, side);
  }

  @Override
  public Status limit(int instrument, Side side) {
    return exposures.reason(instrument, side);
  }

  @Override
  public double maxOffset(int instrument) {
    return maxOffsets[instrument];
  }

  @Override
  public long maxStep() {
    return maxStep;
  }

  @Override
  public void place(double[] quantities, double[] wanted, Status[] statuses, long[] ids) {
    gate.place(clock.now(), quantities, wanted, statuses, ids);
  }

  /** Opens an order that a journal recorded. */
  public void reopen(int instrument, double quantity) {
    gate.open(clock.now(), instrument, quantity);
    exposures.update();
  }

  /** Returns the state that the policy was last shown. */
  public State seen() {
    return State.of(policy.layout(), seenTime, seen);
  }

  /** Follows a clock that was put back. */
  public void rewind() {
    gate.rewind(clock.now());
  }

  /** Writes or reads the state. */
  public void exchange(StateCodec codec) {
    gate.exchange(codec);
  }

  /** Stops each leg that does not fill, or that the policy would push past a limit of its own. */
  private void stopLegs(double time, double[] state, Status[] verdicts) {
    try {
      policy.hedgeRates(time, state, rates);
    } catch (RuntimeException failure) {
      // The dealer meets the same failure next, and reports it.
      return;
    }
    for (int i = 0; i < stops.length; i++) {
      Side side = rates[i] > 0 ? Side.BID : Side.ASK;
      stops[i] =
          isUnanswered(i) || isRefused(i)
              ? Status.ORDERS_UNANSWERED
              : rates[i] != 0 && isFull(i, side) ? exposures.legReason(i, side) : Status.OK;
    }
    for (int i = 0; i < stops.length; i++) {
      if (stops[i] != Status.OK && verdicts[i] == Status.OK) {
        view.apply(i, state);
        verdicts[i] = isHedging ? stops[i] : Status.OK;
      }
    }
  }

  private boolean isFull(int i, Side side) {
    return leastOrders[i] < Double.POSITIVE_INFINITY && exposures.legRoom(i, side) < leastOrders[i];
  }

  private boolean isRefused(int i) {
    return orders.isRefused(i, clock.now(), timeout);
  }

  /** A leg rests for one timeout for each of its orders that has timed out and is still open. */
  private boolean isUnanswered(int i) {
    double until = Double.NEGATIVE_INFINITY;
    int count = 0;
    for (int k = 0; k < orders.size() && orders.isTimedOut(k); k++) {
      if (orders.instrument(k) == i) {
        until = orders.time(k) + (1.0 + ++count) * timeout;
      }
    }
    return clock.now() < until;
  }
}
