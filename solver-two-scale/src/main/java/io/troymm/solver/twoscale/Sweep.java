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
  private static final int MAX_HALVINGS = 8;

  /** The last change in any slope, relative to that slope. What is left is near its square. */
  private static final double TOLERANCE = 0.05;

  private final Reduction reduction;
  private final RiccatiSolution riccati;
  private final StepEquation equation;
  private final Differences differences;
  private Backdrop backdrop;
  private double[] phi;
  private double toGo;

  private Sweep(Reduction reduction) {
    this.reduction = reduction;
    Model model = reduction.model;
    riccati = new RiccatiSolution(Quadratics.atZero(model).system(model));
    differences = new Differences(reduction.fast, reduction.slow);
    // At the horizon only a penalty gives the state a price, and with it coordinates.
    boolean penalised = false;
    for (int i = 0; i < model.instrumentCount(); i++) {
      penalised |= model.terminalPenalty(i) > 0;
    }
    Plane last = reduction.plane(penalised ? 0 : reduction.toGo.node(1));
    backdrop = new Backdrop(reduction, riccati, 0, last);
    equation = new StepEquation(reduction, differences, backdrop);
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

  private void advance(double target, int halvings) {
    Backdrop next = new Backdrop(reduction, riccati, target, reduction.plane(target));
    equation.prepare(next, backdrop, target - toGo, phi);
    double[] guess = phi.clone();
    if (converges(guess, next)) {
      phi = guess;
      backdrop = next;
      toGo = target;
    } else if (halvings < MAX_HALVINGS) {
      advance((toGo + target) / 2, halvings + 1);
      advance(target, halvings + 1);
    } else {
      throw new ComputationException(
          "two-scale did not converge "
              + Days.format(target)
              + " before the horizon; use the solver riccati-consistent or grid");
    }
  }

  private boolean converges(double[] guess, Backdrop now) {
    double[] change = new double[guess.length];
    for (int iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
      equation.newtonStep(guess, change);
      for (int node = 0; node < guess.length; node++) {
        guess[node] += change[node];
      }
      double size = relativeSize(change, now);
      if (size <= TOLERANCE || !Double.isFinite(size)) {
        return size <= TOLERANCE;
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
