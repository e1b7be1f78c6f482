package io.troymm.solver.twoscale;

import io.troymm.api.ComputationException;
import io.troymm.api.Days;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.system.Quadratics;
import io.troymm.solver.riccati.system.RiccatiSolution;
import java.util.ArrayList;
import java.util.List;

/** Steps the correction φ back from the horizon, by Newton's method at each step. */
final class Sweep {
  private static final int MAX_ITERATIONS = 30;
  private static final int MAX_HALVINGS = 3;
  private static final int MAX_MONOTONE_ITERATIONS = 500;

  /** The last change in any slope, relative to that slope. What is left is near its square. */
  private static final double TOLERANCE = 0.05;

  /** Far from the solution, Newton's method overshoots. A change is cut to this relative size. */
  private static final double LONGEST_CHANGE = 1;

  private final Reduction reduction;
  private final RiccatiSolution riccati;
  private final StepEquation equation;
  private final Differences accurate;

  /** The differences with which the last step was solved. */
  private Differences differences;
  private Backdrop backdrop;
  private double[] phi;
  private double toGo;

  private Sweep(Reduction reduction) {
    this.reduction = reduction;
    Model model = reduction.model;
    riccati = new RiccatiSolution(Quadratics.atZero(model).system(model));
    accurate = Differences.accurate(reduction.fast, reduction.slow);
 differences = accurate;
    // At the horizon only a penalty gives the state a price, and with it coordinates.
    boolean penalised = false;
    for (int i = 0; i < model.instrumentCount(); i++) {
      penalised |= model.terminalPenalty(i) > 0;
    }
    Plane last = reduction.plane(penalised ? 0 : reduction.toGo.node(1));
    backdrop = new Backdrop(reduction, riccati, 0, last);
    equation = new StepEquation(reduction, backdrop);
    phi = new double[reduction.fast.size() * reduction.slow.size()];
  }

  /** Returns θ over the whole horizon. */
  static TwoScaleValue solve(Reduction reduction) {
    Sweep sweep = new Sweep(reduction);
    List<Slice> slices = new ArrayList<>();
    for (int k = 0; k < reduction.toGo.size(); k++) {
      if (k > 0) {
        sweep.advance(reduction.toGo.node(k), 0);
      }
      slices.add(new Slice(reduction, sweep.differences, sweep.backdrop, sweep.phi));
    }
    return new TwoScaleValue(reduction, sweep.riccati, slices);
  }

  /** A step that fails is halved, and in the last resort taken with monotone differences. */
  private void advance(double target, int halvings) {
    Backdrop next = new Backdrop(reduction, riccati, target, reduction.plane(target));
    equation.prepare(next, backdrop, target - toGo, phi);
    if (stepsTo(next, target, accurate, MAX_ITERATIONS)) {
      return;
    }
    if (halvings < MAX_HALVINGS) {
      advance((toGo + target) / 2, halvings + 1);
      advance(target, halvings + 1);
      return;
    }
    Differences monotone = Differences.monotone(reduction.fast, reduction.slow);
    if (!stepsTo(next, target, monotone, MAX_MONOTONE_ITERATIONS)) {
      throw new ComputationException(
          "two-scale did not converge "
              + Days.format(Math.ceil(target * Days.SECONDS) / Days.SECONDS)
              + " before the horizon; use the solver riccati-consistent or grid");
    }
  }

  /** Takes the prepared step if Newton's method converges, and returns whether it did. */
  private boolean stepsTo(Backdrop next, double target, Differences scheme, int iterations) {
    double[] guess = phi.clone();
    double[] change = new double[guess.length];
    double size = 0;
    for (int iteration = 0; iteration < iterations && Double.isFinite(size); iteration++) {
      equation.newtonStep(scheme, guess, change);
      size = relativeSize(change, next);
      double share = Math.min(1, LONGEST_CHANGE / size);
      for (int node = 0; node < guess.length; node++) {
        guess[node] += share * change[node];
      }
      if (size <= TOLERANCE) {
        phi = guess;
        backdrop = next;
        toGo = target;
        differences = scheme;
        return true;
      }
    }
    return false;
  }

  /** Returns the largest slope of a change along n, relative to the scale of prices there. */
  private double relativeSize(double[] change, Backdrop now) {
    Mesh fast = reduction.fast;
    double floor = reduction.priceScale * reduction.model.weight(reduction.main);
    double largest = 0;
    for (int j = 0; j < reduction.slow.size(); j++) {
      for (int i = 1, node = j * fast.size() + 1; i < fast.size(); i++, node++) {
        double slope = (change[node] - change[node - 1]) / (fast.node(i) - fast.node(i - 1));
        double base = now.slope(reduction.main).at(fast.node(i), reduction.slow.node(j));
        largest = Math.max(largest, Math.abs(slope) / (floor + Math.abs(base)));
      }
    }
    return largest;
  }
}
