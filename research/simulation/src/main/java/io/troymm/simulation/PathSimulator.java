package io.troymm.simulation;

import io.troymm.api.Policy;
import java.util.Arrays;
import java.util.random.RandomGenerator;

/** Takes paths from event to event. It belongs to one thread and allocates nothing in a path. */
final class PathSimulator implements PathSource {
  private static final double NEVER = Double.POSITIVE_INFINITY;

  private final Sampling sampling;
  private final PathState book;
  private final MarketMoves market;
  private final ThinnedArrivals clients;
  private final HedgeIntegrator hedger;
  private final boolean tilts;
  private final PathOutcome scratch;
  private final double timeToHorizon;
  private final double lastStep;
  private final double[] limits;

  // The path's streams of random numbers. Only the extra clients' use depends on the policy.
  private RandomGenerator noise;
  private RandomGenerator bridge;
  private RandomGenerator arrivals;
  private RandomGenerator extras;

  PathSimulator(Plan plan, MarketStep move, Policy policy, Sampling sampling) {
    this.sampling = sampling;
    book = new PathState(plan, policy);
    market = new MarketMoves(book, move);
    clients = new ThinnedArrivals(book);
    hedger = new HedgeIntegrator(book);
    tilts = move.revealsSpotRisk;
    scratch = book.outcome;
    timeToHorizon = plan.timeToHorizon();
    lastStep = plan.lastStep();
    limits = new double[book.weights.length];
    Arrays.setAll(limits, i -> book.model.terms(i).positionLimit().orElse(NEVER));
    open(0, scratch);
  }

  /**
   * Runs a path. If the factors reveal spot risk, drawing them would put that risk back into the
   * certainty equivalent as noise, so the path is walked a second time, tilted, for its score.
   */
  @Override
  public void run(long path, PathOutcome outcome) {
    walk(path, outcome, false);
    if (tilts) {
      scratch.clear();
      walk(path, scratch, true);
      outcome.score(scratch.score());
    }
  }

  /** Shows a path to an observer at its start and after each whole interval. */
  void observe(long path, double interval, PathObserver observer) {
    open(path, scratch);
    double duration = book.plan.duration();
    double[] shown = new double[book.state.length];
    for (long sample = 0; sample * interval <= duration * (1 + 1e-12); sample++) {
      advance(Math.min(sample * interval, duration), false);
      System.arraycopy(book.state, 0, shown, 0, shown.length);
      observer.observe(path, sample, shown);
    }
  }

  private void walk(long path, PathOutcome outcome, boolean tilted) {
    open(path, outcome);
    advance(book.plan.duration(), tilted);
    if (book.plan.reachesHorizon()) {
      outcome.add(Part.TERMINAL_PENALTY, book.model.terminalValue(book.state));
    }
  }

  private void open(long path, PathOutcome outcome) {
    noise = sampling.random(path, 0);
    bridge = sampling.random(path, 1);
    arrivals = sampling.random(path, 2);
    extras = sampling.random(path, 3);
    book.open(outcome);
    market.open();
    clients.open(arrivals);
    hedger.open();
  }

  private void advance(double end, boolean tilted) {
    while (book.time < end) {
      double move = market.nextTime();
      double arrival = clients.nextTime();
      double extra = clients.nextExtraTime(extras);
      // A policy changes fastest just before the horizon, so steps halve on the way there.
      double graded = book.time + Math.max(lastStep, (timeToHorizon - book.time) / 2);
      hedger.stepTowards(earlier(earlier(move, arrival), earlier(extra, earlier(graded, end))));
      if (book.time == move) {
        market.move(noise, bridge, tilted);
        hedger.stateJumped();
      } else if (book.time == arrival
          ? clients.meet(arrivals)
          : book.time == extra && clients.meetExtra(extras)) {
        hedger.stateJumped();
      }
      for (int i = 0; i < limits.length; i++) {
        if (Math.abs(book.state[i]) > limits[i]) {
          book.outcome.columns[PathOutcome.PAST_LIMIT] = 1;
        }
      }
    }
  }

  /** {@link Math#min} without its costly care for NaN and the sign of zero. */
  private static double earlier(double a, double b) {
    return a < b ? a : b;
  }
}
