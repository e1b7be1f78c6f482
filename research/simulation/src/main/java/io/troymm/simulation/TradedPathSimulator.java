package io.troymm.simulation;

import io.troymm.api.Days;
import io.troymm.desk.Desk;
import io.troymm.desk.Strategy;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import io.troymm.simulation.engine.Account;
import io.troymm.simulation.engine.Counterparties;
import io.troymm.solver.BasisTerms;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import java.time.Duration;
import java.util.random.RandomGenerator;

/**
 * Takes paths through a live desk, with its ticks, lots, guards and limits. It belongs to one
 * thread.
 *
 * <p>The price noise that the factors do not reveal is integrated out of the P&amp;L, as in a
 * {@link PathSimulator}. The desk must still see prices that move, for its ticks and its forecasts,
 * so that noise is drawn for its eyes alone.
 */
final class TradedPathSimulator implements PathSource, Account {
  private static final double NANOS_PER_DAY = Days.SECONDS * 1e9;

  /** Any time would do, as carry is not tracked. */
  private static final long START = Duration.ofDays(1).toNanos();

  /** Streams of random numbers. The flows' come after these. */
  private static final int NOISE = 0;

  private static final int BRIDGE = 1;
  private static final int SHOWN = 2;
  private static final int FLOWS = 3;

  private final Strategy strategy;
  private final Sampling sampling;
  private final PathState book;
  private final MarketStep move;
  private final MarketMoves market;
  private final PathOutcome scratch;
  private final double[][] covariance;

  /** Indexed by instrument; only an underlying's is kept from step to step. */
  private final double[] prices;

  private long booked;

  TradedPathSimulator(Plan plan, MarketStep move, Strategy strategy, Sampling sampling) {
    this.strategy = strategy;
    this.sampling = sampling;
    this.move = move;
    book = new PathState(plan, strategy.policy());
    market = new MarketMoves(book, move);
    scratch = book.outcome;
    prices = new double[book.weights.length];
    covariance = new double[prices.length][prices.length];
    for (int i = 0; i < prices.length; i++) {
      for (int j = 0; j < prices.length; j++) {
        covariance[i][j] = book.model.dynamics().covariance(i, j);
      }
    }
  }

  /** Returns the strategy of a desk that sees prices once a step. */
  static Strategy adapt(Strategy strategy, Plan plan) {
    return Counterparties.forSparsePrices(
        strategy, (long) (2 * plan.step() * NANOS_PER_DAY), false);
  }

  @Override
  public void run(long path, PathOutcome outcome) {
    walk(path, outcome, false);
    if (move.revealsSpotRisk) {
      scratch.clear();
      walk(path, scratch, true);
      outcome.score(scratch.score());
    }
  }

  @Override
  public void onClientTrade(long time, Flow flow, double offset) {
    bearRisk(time);
    book.trade(flow, offset);
    prices[book.model.dynamics().underlying(flow.instrument())] *=
        Math.exp(flow.priceMove() * 1e-4);
  }

  @Override
  public void onHedge(long time, Hedge hedge, double quantity, double slippage) {
    bearRisk(time);
    int i = hedge.instrument();
    double gainBefore = hedge.impactGain(book.state);
    book.state[i] += quantity;
    book.outcome.add(Part.IMPACT, quantity * (gainBefore + hedge.impactGain(book.state)) / 2);
    book.outcome.add(Part.HEDGE_COST, -book.weights[i] * quantity * slippage);
    book.outcome.addHedgeVolume(i, book.weights[i] * Math.abs(quantity));
  }

  private void walk(long path, PathOutcome outcome, boolean tilted) {
    book.open(outcome);
    market.open();
    booked = START;
    try (Desk desk = Desk.builder(strategy).quiet().solveInline().open()) {
      Counterparties others =
          new Counterparties(desk, book.model, flow -> sampling.random(path, FLOWS + flow), this);
      RandomGenerator shown = sampling.random(path, SHOWN);
      open(desk, others, shown);
      RandomGenerator noise = sampling.random(path, NOISE);
      RandomGenerator bridge = sampling.random(path, BRIDGE);
      Plan plan = book.plan;
      while (book.time < plan.duration()) {
        // A policy changes fastest just before the horizon, so steps halve on the way there.
        double graded =
            book.time + Math.max(plan.lastStep(), (plan.timeToHorizon() - book.time) / 2);
        double next = Math.min(Math.min(market.nextTime(), graded), plan.duration());
        others.decide(clock(book.time));
        others.trade(clock(book.time), clock(next));
        book.time = next;
        if (next == market.nextTime()) {
          market.move(noise, bridge, tilted);
          movePrices(shown);
          show(clock(next), others, shown);
        }
      }
      bearRisk(clock(book.time));
      if (plan.reachesHorizon()) {
        outcome.add(Part.TERMINAL_PENALTY, book.model.terminalValue(book.state));
      }
      outcome.columns[PathOutcome.HELD_BACK] =
          (others.nanosAtLimit() + others.nanosGuarded()) / (plan.duration() * NANOS_PER_DAY);
      others.requireEveryPolicy();
    }
  }

  private void open(Desk desk, Counterparties others, RandomGenerator shown) {
    for (int i = 0; i < prices.length; i++) {
      prices[i] = book.model.terms(i).referencePrice();
      desk.setPosition(i, book.state[i]);
    }
    if (!book.plan.held()) {
      desk.setHorizonEnd(clock(book.plan.timeToHorizon()));
    }
    // An underlying's first price is confirmed, and then that of each derivative above it.
    long lead = Counterparties.leadTime(desk);
    for (int k = prices.length; k >= 0; k--) {
      show(START - k * lead, others, shown);
    }
  }

  private void movePrices(RandomGenerator shown) {
    for (int i = 0; i < prices.length; i++) {
      if (book.model.dynamics().underlying(i) == i) {
        double unrevealed = covariance[i][i] * book.plan.step() + move.varianceCorrection[i][i];
        double bp = market.lastMove(i) + Math.sqrt(Math.max(0, unrevealed)) * shown.nextGaussian();
        prices[i] *= Math.exp(bp * 1e-4);
      }
    }
  }

  private void show(long time, Counterparties others, RandomGenerator shown) {
    Dynamics dynamics = book.model.dynamics();
    for (Basis basis : dynamics.bases()) {
      BasisTerms terms = strategy.model().basisTerms(dynamics.factors().get(basis.factor()));
      double gap =
          terms.carry()
              + book.state[prices.length + basis.factor()]
              + terms.observationNoise() * shown.nextGaussian();
      prices[basis.derivative()] = prices[basis.underlying()] * (1 + gap * 1e-4);
    }
    for (int i = 0; i < prices.length; i++) {
      others.price(time, i, prices[i]);
    }
  }

  /** Adds the variance of the positions, which have been held since the last trade. */
  private void bearRisk(long time) {
    book.outcome.addExposure(
        book.variance(covariance, book.state) * (time - booked) / NANOS_PER_DAY);
    booked = time;
  }

  private static long clock(double days) {
    return START + Math.round(days * NANOS_PER_DAY);
  }
}
