package io.troymm.simulation;

import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.api.State;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import java.util.Arrays;

/**
 * The stretch of time that every path covers, and its steps. A path's own clock starts at 0.
 *
 * <p>The market's steps depend on no policy, hedge or γ, so that runs which differ in those meet
 * the same prices and clients.
 *
 * @param duration in days
 * @param held whether the policy's clock stands still at the start
 * @param refinement the number of market steps in each standard one
 */
record Plan(Model model, State start, double duration, boolean held, int refinement) {
  private static final int FEWEST_STEPS = 256;
  private static final double MOST_EVENTS = 1e9;

  /** The share of the way to its mean that a factor may cover in one step. */
  private static final double REVERSION_PER_STEP = 0.002;

  /** The shortest step towards the horizon, as a share of a market step. */
  private static final double LAST_STEP = 1.0 / 256;

  /** Returns the number of standard steps: about one for each client of the busiest underlying. */
  long standardSteps() {
    Dynamics dynamics = model.dynamics();
    double[] arrivals = new double[model.instrumentCount()];
    for (Flow flow : model.flows()) {
      arrivals[dynamics.underlying(flow.instrument())] += flow.arrivalsPerDay();
    }
    double perDay = Arrays.stream(arrivals).max().orElse(0);
    for (int i = 0, k = dynamics.factors().size(); i < k; i++) {
      for (int j = 0; j < k; j++) {
        perDay = Math.max(perDay, Math.abs(dynamics.reversion(i, j)) / REVERSION_PER_STEP);
      }
    }
    double steps = Math.max(FEWEST_STEPS, Math.ceil(perDay * duration));
    if (steps * refinement > MOST_EVENTS) {
      throw new InvalidInputException(
          "a path of "
              + Days.format(duration)
              + " would take more than the limit of 1e9 steps; shorten the horizon");
    }
    return (long) steps;
  }

  /** Returns the length of a market step, in days. */
  double step() {
    return duration / (standardSteps() * refinement);
  }

  /** Returns the shortest step, in days, that nearness to the horizon can ask for. */
  double lastStep() {
    return step() * LAST_STEP;
  }

  /** Returns the time on a path's clock at which the horizon comes; infinite if it never does. */
  double timeToHorizon() {
    return held ? Double.POSITIVE_INFINITY : model.horizon() - start.time();
  }

  /** Returns whether a path ends at the horizon, and so pays the terminal penalty. */
  boolean reachesHorizon() {
    return duration >= timeToHorizon() * (1 - 1e-9);
  }

  /** Returns the policy's time at a time on a path's clock. */
  double policyTime(double time) {
    double now = held ? start.time() : start.time() + time;
    return now < model.horizon() ? now : model.horizon();
  }
}
