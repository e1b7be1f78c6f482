package io.troymm.simulation.engine;

import io.troymm.api.ComputationException;
import io.troymm.api.Side;
import io.troymm.dealer.HedgeOrders;
import io.troymm.dealer.Ladder;
import io.troymm.dealer.Status;
import io.troymm.desk.Desk;
import io.troymm.desk.Strategy;
import io.troymm.solver.DeskSetting;
import io.troymm.solver.DeskTerms;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import java.time.Instant;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.random.RandomGenerator;

/**
 * Stands in for a desk's host, its clients and its hedge venues, through its public calls alone.
 */
public final class Counterparties {
  /** Without lots, orders are asked for each time this share of the smallest size has accrued. */
  private static final double DUST = 0.01;

  /** More trades than this on one set of prices come from a kernel that has exploded. */
  private static final int MOST_TRADES = 10_000_000;

  private static final Set<Status> LIMITS =
      EnumSet.of(Status.POSITION_LIMIT, Status.NET_LIMIT, Status.BASIS_LIMIT, Status.REDUCE_ONLY);
  private static final Set<Status> GUARDS =
      EnumSet.of(
          Status.NO_PRICE,
          Status.BAD_PRICE,
          Status.STALE_PRICE,
          Status.UNCONFIRMED_PRICE,
          Status.BASIS_OUT_OF_BAND,
          Status.THROTTLED);

  private final Desk desk;
  private final Account account;
  private final List<Flow> flows;
  private final ClientArrivals clients;
  private final HedgeVenue[] venues;
  private final Ladder ladder;
  private final HedgeOrders orders;
  private final double[] mids;
  private long fills;
  private boolean isQuoteAtLimit;
  private boolean isHedgeAtLimit;
  private boolean isGuarded;
  private long nanosAtLimit;
  private long nanosGuarded;

  /**
   * Creates the counterparties of one path.
   *
   * @param world gives the clients and the costs
   * @param streams gives each flow's random numbers, by its index
   */
  public Counterparties(
      Desk desk, Model world, IntFunction<RandomGenerator> streams, Account account) {
    this.desk = desk;
    this.account = account;
    flows = world.flows();
    clients = new ClientArrivals(flows, streams);
    double dust = DUST * flows.stream().mapToDouble(Flow::size).min().orElseThrow();
    venues =
        world.hedges().stream()
            .map(h -> new HedgeVenue(h, world.terms(h.instrument()).lotSize().orElse(0), dust))
            .toArray(HedgeVenue[]::new);
    ladder = desk.newLadder();
    orders = desk.newOrders();
    mids = new double[world.instrumentCount()];
  }

  /**
   * Returns a strategy for a desk whose prices may be far apart in time. Its other guards and its
   * limits stay as they are.
   *
   * @param longestGap the nanoseconds for which a price must stay good
   */
  public static Strategy forSparsePrices(Strategy strategy, long longestGap, boolean tracksCarry) {
    DeskTerms terms = strategy.model().desk();
    double age = Math.max(longestGap * 1e-9, terms.get(DeskSetting.MAX_PRICE_AGE).orElse(10));
    DeskTerms sparse =
        terms
            .with(DeskSetting.MAX_PRICE_AGE, age)
            .withCarryTracking(tracksCarry)
            .withVolatilityTracking(terms.tracksVolatility() && strategy.solver().isPresent());
    return new Strategy(
        strategy.model().toBuilder().desk(sparse).build(),
        strategy.policy(),
        strategy.solver(),
        strategy.source());
  }

  /** Returns the nanoseconds for which a desk must have seen its first prices before it trades. */
  public static long leadTime(Desk desk) {
    return (long) Math.ceil(desk.report().setting(DeskSetting.CONFIRMATION_TIME) * 1e9) + 1;
  }

  /** Gives the desk a mid. */
  public void price(long time, int instrument, double mid) {
    mids[instrument] = mid;
    desk.onPrice(time, instrument, mid);
  }

  /** Has the desk decide on new prices. */
  public void decide(long time) {
    // The first decision judges the prices, after which the desk may take up another policy.
    desk.quote(time, ladder);
    hedge(time);
    quote(time);
  }

  /** Runs clients and hedges, from the last {@link #decide} to a later time. */
  public void trade(long start, long end) {
    int trades = 0;
    for (long now = start; now < end; ) {
      long step = end - now;
      for (HedgeVenue venue : venues) {
        step = Math.min(step, venue.nanosToNextOrder());
      }
      long next = Math.min(now + step, clients.nextTime());
      nanosAtLimit += isQuoteAtLimit || isHedgeAtLimit ? next - now : 0;
      nanosGuarded += isGuarded ? next - now : 0;
      now = next;
      boolean hasClient = now == clients.nextTime();
      boolean hasHedged = hedge(now);
      if (hasClient) {
        fill(now, clients.trade());
        hedge(now);
        if (++trades > MOST_TRADES) {
          throw new ComputationException(
              "clients traded over " + MOST_TRADES + " times on the prices of " + instant(start));
        }
      }
      if (hasClient || hasHedged) {
        quote(now);
      }
    }
    clients.close(end);
  }

  /** Asks for orders, fills each at once, and returns whether there was any. */
  public boolean hedge(long time) {
    desk.hedge(time, orders);
    requireSound(orders.status(0), time);
    boolean traded = false;
    isHedgeAtLimit = false;
    for (HedgeVenue venue : venues) {
      int i = venue.hedge.instrument();
      double slippage = venue.take(time, orders);
      double quantity = orders.quantity(i);
      if (quantity != 0) {
        account.onHedge(time, venue.hedge, quantity, slippage);
        double price = mids[i] * (1 + slippage * 1e-4);
        if (!(price > 0 && price < 2 * mids[i])) {
          throw new ComputationException(
              ("at " + instant(time) + " the policy hedges so fast that an order costs ")
                  + (Math.abs(slippage) + " bp; try the solver two-scale"));
        }
        desk.onHedgeFill(time, "1", orders.id(i), i, quantity, price);
        traded = true;
      }
      isHedgeAtLimit |= LIMITS.contains(orders.status(i));
    }
    isGuarded = false;
    for (int i = 0; i < mids.length; i++) {
      isGuarded |= GUARDS.contains(orders.status(i));
    }
    return traded;
  }

  /** Throws if the desk went on without a policy that it asked for. */
  public void requireEveryPolicy() {
    Optional<RuntimeException> failure = desk.report().lastFailure();
    if (failure.isPresent()) {
      throw new ComputationException(String.valueOf(failure.get().getMessage()), failure.get());
    }
  }

  /** Returns the last ladder. */
  public Ladder ladder() {
    return ladder;
  }

  /** Returns the time traded so far in which a limit withdrew a quote or held a hedge. */
  public long nanosAtLimit() {
    return nanosAtLimit;
  }

  /**
   * Returns the time traded so far with a price in doubt, a basis out of band or orders throttled.
   */
  public long nanosGuarded() {
    return nanosGuarded;
  }

  private void quote(long time) {
    desk.quote(time, ladder);
    requireSound(ladder.status(0, Side.BID), time);
    clients.show(ladder);
    isQuoteAtLimit = false;
    for (int rung = 0; rung < ladder.size(); rung++) {
      isQuoteAtLimit |=
          LIMITS.contains(ladder.status(rung, Side.BID))
              || LIMITS.contains(ladder.status(rung, Side.ASK));
    }
  }

  private void fill(long time, int index) {
    Flow flow = flows.get(index);
    account.onClientTrade(time, flow, ladder.offset(index / 2, flow.side()));
    double price = ladder.price(index / 2, flow.side());
    desk.onClientFill(time, Long.toString(++fills), flow.instrument(), flow.quantity(), price);
  }

  /** A live desk would withdraw and go on; a test that did so would report a false calm. */
  private void requireSound(Status status, long time) {
    if (status == Status.POLICY_FAILED) {
      String cause = desk.report().lastFailure().orElseThrow().getMessage();
      throw new ComputationException("the policy failed at " + instant(time) + ": " + cause);
    }
  }

  private static Instant instant(long epochNanos) {
    return Instant.ofEpochSecond(0, epochNanos);
  }
}
