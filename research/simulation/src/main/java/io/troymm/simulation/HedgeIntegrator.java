package io.troymm.simulation;

import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Follows a path between its events, where the positions obey dq = v(t, q, Y) dt.
 *
 * <p>It takes steps of the classical Runge–Kutta method (RK4), q + h (k₁ + 2k₂ + 2k₃ + k₄) / 6, as
 * long as their error allows, and integrates the cost, the volume and the price variance by the
 * same rule. Inside the no-hedging zone a step costs one look at the policy.
 *
 * <p>Under a cost that is nearly linear the rate is a high power of the position, so the stages of
 * a step that is too long run away. Such a step is refused before the policy sees them. The hedge
 * is then almost a block trade, and its steps can be too short to move the clock.
 */
final class HedgeIntegrator {
  /** The most that the estimated error of a step may be, as a share of the quantity it trades. */
  private static final double TOLERANCE = 0.01;

  /** Trading less than this share of the smallest client trade counts as trading that much. */
  private static final double NEGLIGIBLE = 0.01;

  /**
   * The most that a stage may trade, as a multiple of the positions plus the largest client trade.
   */
  private static final double REACH = 16;

  /** A step under this share of a market step counts as instant. */
  private static final double INSTANT = 1e-9;

  /** Instant steps in a row, accepted or not, that show hedging to be too stiff to follow. */
  private static final int STALLED = 1_000_000;

  private static final double[] NODES = {0, 0.5, 0.5, 1};
  private static final double[] SHARES = {1.0 / 6, 1.0 / 3, 1.0 / 3, 1.0 / 6};

  private final PathState book;
  private final int n;
  private final Hedge[] hedges;
  private final int[] unhedged;
  private final boolean hasImpact;
  private final double[][] covariance;
  private final double tolerance;
  private final double negligible;
  private final double largestTrade;
  private final double instant;

  /** The state and the rates at the four stages, and then at the end of the step. */
  private final double[][] states;

  private final double[][] rates;
  private boolean ratesAreCurrent;
  private double proposal;
  private int instantsInARow;

  HedgeIntegrator(PathState book) {
    this.book = book;
    Model model = book.model;
    n = model.instrumentCount();
    hedges = model.hedges().toArray(new Hedge[0]);
    unhedged =
        IntStream.range(0, n)
            .filter(i -> model.hedges().stream().noneMatch(hedge -> hedge.instrument() == i))
            .toArray();
    hasImpact = model.hasImpact();
    covariance = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        covariance[i][j] = model.dynamics().covariance(i, j);
      }
    }
    tolerance = TOLERANCE / Math.pow(book.plan.refinement(), 2);
    negligible =
        NEGLIGIBLE * model.flows().stream().mapToDouble(Flow::weightedSize).min().orElse(1);
    largestTrade = model.flows().stream().mapToDouble(Flow::weightedSize).max().orElse(1);
    instant = INSTANT * book.plan.step();
    states = new double[5][model.dimension()];
    states[0] = book.state;
    rates = new double[5][n];
  }

  void open() {
    proposal = Double.POSITIVE_INFINITY;
    instantsInARow = 0;
    stateJumped();
  }

  /** Notes that something else has changed the book's state. */
  void stateJumped() {
    ratesAreCurrent = false;
  }

  /** Takes one step towards a time, and lands on it exactly if the error allows. */
  void stepTowards(double until) {
    if (!ratesAreCurrent) {
      look(0, book.time, book.state);
      ratesAreCurrent = true;
      for (int stage = 1; stage < states.length; stage++) {
        for (int i = n; i < book.state.length; i++) {
          states[stage][i] = book.state[i];
        }
      }
    }
    double room = until - book.time;
    if (isIdle(0)) {
      look(4, until, book.state);
      if (isIdle(4)) {
        book.outcome.addExposure(room * book.variance(covariance, book.state));
        book.time = until;
        return;
      }
    }
    while (true) {
      double h = proposal < room ? proposal : room;
      instantsInARow = proposal < instant ? instantsInARow + 1 : 0;
      if (proposal < Double.MIN_NORMAL || instantsInARow > STALLED) {
        throw new ComputationException(
            "the hedge rates change too fast to simulate, in the state "
                + Arrays.toString(book.state));
      }
      double error = attempt(h);
      if (error <= 1) {
        accept(h);
        book.time = h == room ? until : Math.min(until, book.time + h);
        if (h == proposal) {
          proposal = h * Math.min(4, resizing(error));
        }
        return;
      }
      proposal = h * (error < 100 ? resizing(error) : 0.2);
    }
  }

  /** Returns the factor on a step that would bring its error safely under 1. */
  private static double resizing(double error) {
    return 0.85 / Math.sqrt(Math.sqrt(error));
  }

  /** Fills the stages of a step, and returns its error as a multiple of what is allowed. */
  private double attempt(double h) {
    double[] q = book.state;
    double reach = largestTrade;
    for (int i = 0; i < n; i++) {
      reach += book.weights[i] * Math.abs(q[i]);
    }
    reach *= REACH;
    for (int stage = 1; stage < 4; stage++) {
      double[] x = states[stage];
      double[] v = rates[stage - 1];
      for (int i = 0; i < n; i++) {
        x[i] = q[i] + NODES[stage] * h * v[i];
      }
      if (!isWithin(reach, x)) {
        return Double.POSITIVE_INFINITY;
      }
      look(stage, book.time + NODES[stage] * h, x);
    }
    double[] k1 = rates[0];
    double[] k2 = rates[1];
    double[] k3 = rates[2];
    double[] k4 = rates[3];
    double[] end = states[4];
    for (int i = 0; i < n; i++) {
      end[i] = q[i] + h / 6 * (k1[i] + 2 * (k2[i] + k3[i]) + k4[i]);
    }
    if (!isWithin(reach, end)) {
      return Double.POSITIVE_INFINITY;
    }
    look(4, book.time + h, end);
    double error = 0;
    double traded = negligible;
    for (int i = 0; i < n; i++) {
      // The gap to the embedded third-order method is blind to kinks. The bend sees a hedge that
      // starts or stops within the step, and the swing sees stages that overshoot its stop.
      double gap = Math.abs(k4[i] - rates[4][i]);
      double bend = Math.abs(k1[i] - k2[i] - k3[i] + k4[i]);
      double swing = Math.abs(k2[i] - k3[i]);
      error += book.weights[i] * (gap + (bend + swing) / 4);
      traded += book.weights[i] * Math.abs(end[i] - q[i]);
    }
    return h / 6 * error / (tolerance * traded);
  }

  /** Returns whether a stage's positions are near the book's, which NaN is not. */
  private boolean isWithin(double reach, double[] stage) {
    double distance = 0;
    for (int i = 0; i < n; i++) {
      distance += book.weights[i] * Math.abs(stage[i] - book.state[i]);
    }
    return distance <= reach;
  }

  private void accept(double h) {
    for (int i : unhedged) {
      if (states[4][i] != book.state[i]) {
        throw new InvalidInputException(
            "the policy trades "
                + book.model.layout().instruments().get(i)
                + " in the market, but the model has no hedge in it");
      }
    }
    PathOutcome outcome = book.outcome;
    for (Hedge hedge : hedges) {
      int i = hedge.instrument();
      double cost = 0;
      double volume = 0;
      for (int stage = 0; stage < 4; stage++) {
        double v = rates[stage][i];
        if (v != 0) {
          cost += SHARES[stage] * hedge.costPerDay(v);
          volume += SHARES[stage] * Math.abs(v);
        }
      }
      outcome.add(Part.HEDGE_COST, -h * cost);
      outcome.addHedgeVolume(i, h * book.weights[i] * volume);
    }
    double variance = 0;
    for (int stage = 0; stage < 4; stage++) {
      variance += SHARES[stage] * book.variance(covariance, states[stage]);
      if (hasImpact) {
        outcome.add(Part.IMPACT, h * SHARES[stage] * impactGain(states[stage], rates[stage]));
      }
    }
    outcome.addExposure(h * variance);
    for (int i = 0; i < n; i++) {
      book.state[i] = states[4][i];
      rates[0][i] = rates[4][i];
    }
  }

  /** Returns (Wq)ᵀΓv. */
  private double impactGain(double[] q, double[] v) {
    double gain = 0;
    for (Hedge hedge : hedges) {
      gain += hedge.impactGain(q) * v[hedge.instrument()];
    }
    return gain;
  }

  private void look(int stage, double time, double[] state) {
    book.policy.hedgeRates(book.plan.policyTime(time), state, rates[stage]);
  }

  private boolean isIdle(int stage) {
    for (double rate : rates[stage]) {
      if (rate != 0) {
        return false;
      }
    }
    return true;
  }
}
