package io.troymm.carry;

import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsBuilder;

/**
 * The states of a {@link CarryTracker}'s filter: the level, rate and step of carry, the
 * dislocation, and then each of the model's factors less its long-run mean.
 */
final class CarryDynamics {
  static final int LEVEL = 0;
  static final int RATE = 1;
  static final int STEP = 2;
  static final int DISLOCATION = 3;
  static final int FIRST_FACTOR = 4;

  /** What is known beforehand of the rate and the step, in bp a day: 2 is 7% a year. */
  static final double RATE_DEVIATION = 2;

  static final double RATE_MEMORY_DAYS = 200;

  /** In bp/√day: what the moves of interest and lease rates do to the level. */
  private static final double LEVEL_VOLATILITY = 1;

  private CarryDynamics() {}

  /** Returns the states' dynamics. Prices are left out, because the tracker sees none. */
  static Dynamics around(Dynamics model) {
    DynamicsBuilder states =
        Dynamics.builder()
            .instrument("unseen", 0)
            .factor("level", LEVEL_VOLATILITY)
            .factor("rate", RATE_DEVIATION * Math.sqrt(2 / RATE_MEMORY_DAYS))
            .factor("step", 0)
            .factor("dislocation", 0)
            .revertsTo("rate", 1 / RATE_MEMORY_DAYS, 0)
            .loading("level", "rate", 1);
    Dynamics physical = model.physical();
    int n = physical.instruments().size();
    int k = physical.factors().size();
    double[] volatilities = new double[k];
    for (int j = 0; j < k; j++) {
      volatilities[j] = Math.sqrt(physical.covariance(n + j, n + j));
      states.factor(name(j), volatilities[j]);
    }
    for (int j = 0; j < k; j++) {
      for (int l = 0; l < k; l++) {
        states.loading(name(j), name(l), -physical.reversion(j, l));
        double scale = volatilities[j] * volatilities[l];
        if (l < j && scale > 0) {
          double correlation = physical.covariance(n + j, n + l) / scale;
          states.correlation(name(j), name(l), Math.max(-1, Math.min(1, correlation)));
        }
      }
    }
    return states.build();
  }

  private static String name(int factor) {
    return "factor " + factor;
  }
}
