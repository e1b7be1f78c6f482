package io.troymm.solver.grid.diagnostics;

import io.troymm.api.Policy;
import io.troymm.api.State;
import io.troymm.dynamics.Transition;
import io.troymm.solver.Model;
import io.troymm.solver.grid.mesh.RiskCoordinates;
import io.troymm.solver.grid.mesh.Scales;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * A seeded sample of the states that a dealer passes through, evenly over the horizon.
 *
 * <p>It only says where to compare quotes, so it is rough: the factors move once per look, and
 * between two looks that are far apart only the first trades are played, by which time the
 * positions have forgotten where they were.
 */
final class StateSample {
  private static final long SEED = 1;
  private static final int PATHS = 64;
  private static final int LOOKS = 64;
  private static final int MAX_EVENTS_PER_LOOK = 200;

  /** A hedge is reconsidered when it has moved a coordinate by this share of its size. */
  private static final double HEDGE_SHARE = 0.2;

  private final Model model;
  private final Policy policy;
  private final Scales scales;
  private final SplittableRandom random = new SplittableRandom(SEED);
  private final double[] offsets;
  private final double[] intensities;
  private final double[] rates;

  private StateSample(Model model, Policy policy, Scales scales) {
    this.model = model;
    this.policy = policy;
    this.scales = scales;
    offsets = new double[model.flows().size()];
    intensities = new double[offsets.length];
    rates = new double[model.instrumentCount()];
  }

  static List<State> sample(Model model, Policy policy, Scales scales) {
    return new StateSample(model, policy, scales).sample();
  }

  private List<State> sample() {
    double interval = model.horizon() / LOOKS;
    Transition transition = Transition.of(model.dynamics(), interval);
    int n = model.instrumentCount();
    double[] market = new double[model.dimension()];
    List<State> states = new ArrayList<>();
    for (int path = 0; path < PATHS; path++) {
      double[] state = model.flat().toVector();
      for (int look = 0; look < LOOKS; look++) {
        states.add(State.of(model.layout(), look * interval, state));
        trade(state, look * interval, Math.min(model.horizon(), (look + 1) * interval));
        // No drift depends on a price, so the positions can stand in the prices' places.
        transition.sample(state, random, market);
        System.arraycopy(market, n, state, n, state.length - n);
      }
    }
    return List.copyOf(states);
  }

  private void trade(double[] state, double start, double end) {
    double time = start;
    for (int event = 0; event < MAX_EVENTS_PER_LOOK && time < end; event++) {
      policy.controls(time, state, offsets, rates);
      double total = 0;
      for (int f = 0; f < offsets.length; f++) {
        total += model.flows().get(f).fillRate(offsets[f]);
        intensities[f] = total;
      }
      double wait = random.nextExponential() / total;
      double step = Math.min(Math.min(wait, end - time), hedgeStep(state));
      for (int i = 0; i < rates.length; i++) {
        state[i] += rates[i] * step;
      }
      time += step;
      if (step == wait) {
        double draw = random.nextDouble() * total;
        int f = 0;
        while (f + 1 < intensities.length && intensities[f] <= draw) {
          f++;
        }
        model.flows().get(f).applyTo(state);
      }
    }
  }

  private double hedgeStep(double[] state) {
    RiskCoordinates coordinates = scales.coordinates();
    double step = Double.POSITIVE_INFINITY;
    for (int axis = 0; axis < rates.length; axis++) {
      double size = Math.abs(coordinates.coordinate(axis, state)) + scales.extent(axis).core();
      step = Math.min(step, HEDGE_SHARE * size / Math.abs(coordinates.coordinate(axis, rates)));
    }
    return step;
  }
}
