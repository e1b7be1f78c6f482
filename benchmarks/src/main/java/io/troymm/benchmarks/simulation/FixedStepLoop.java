package io.troymm.benchmarks.simulation;

import io.troymm.api.Days;
import io.troymm.api.Policy;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import java.util.random.RandomGenerator;

/**
 * The baseline: Euler's method with a fixed step, for gold's spot, futures and EFP.
 *
 * <pre>
 * q ← q + v Δt,    E ← E − k E Δt + σ √Δt ε
 * </pre>
 *
 * <p>This is the Euler–Maruyama scheme for the positions q, hedged at the rates v, and the EFP E,
 * with ε standard normal. At most one client comes in a step, with the chance λ Δt.
 *
 * <p>It is plain but not wasteful. It allocates nothing, integrates out the spot noise, and asks
 * for a quote only when a client comes.
 */
final class FixedStepLoop {
  private final Model model;
  private final Policy policy;
  private final Flow[] flows;
  private final Hedge[] hedges;
  private final int steps;
  private final double arrivalsPerDay;
  private final double[] state = new double[3];
  private final double[] rates = new double[2];

  /** The P&amp;L of the last path, without its spot noise. */
  double pnl;

  /** The variance of that noise. */
  double variance;

  FixedStepLoop(Model model, Policy policy, double stepSeconds) {
    this.model = model;
    this.policy = policy;
    flows = model.flows().toArray(new Flow[0]);
    hedges = model.hedges().toArray(new Hedge[0]);
    steps = (int) Math.round(model.horizon() * Days.SECONDS / stepSeconds);
    arrivalsPerDay = model.flows().stream().mapToDouble(Flow::arrivalsPerDay).sum();
  }

  void runPath(RandomGenerator random) {
    Dynamics dynamics = model.dynamics();
    double dt = model.horizon() / steps;
    double spotVariance = dynamics.covariance(0, 0) * dt;
    double efpShock = Math.sqrt(dynamics.covariance(2, 2) * dt);
    double efpPull = dynamics.reversion(0, 0) * dt;
    state[0] = state[1] = state[2] = pnl = variance = 0;
    for (int step = 0; step < steps; step++) {
      double time = step * dt;
      policy.hedgeRates(time, state, rates);
      for (Hedge hedge : hedges) {
        double rate = rates[hedge.instrument()];
        state[hedge.instrument()] += rate * dt;
        pnl -= hedge.costPerDay(rate) * dt;
      }
      double arrival = random.nextDouble() / dt;
      if (arrival < arrivalsPerDay) {
        quote(time, arrival, random);
      }
      double efpMove = efpShock * random.nextGaussian() - efpPull * state[2];
      state[2] += efpMove;
      pnl += state[1] * efpMove;
      double net = state[0] + state[1];
      variance += net * net * spotVariance;
    }
  }

  private void quote(double time, double arrival, RandomGenerator random) {
    int f = 0;
    double below = flows[0].arrivalsPerDay();
    while (arrival >= below && f < flows.length - 1) {
      below += flows[++f].arrivalsPerDay();
    }
    Flow flow = flows[f];
    double offset = policy.offset(time, state, f);
    if (random.nextDouble() < flow.kernel().probability(offset)) {
      flow.applyTo(state);
      pnl += flow.pnl(offset);
    }
  }
}
