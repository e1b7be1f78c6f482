package io.troymm.solver.twoscale;

import io.troymm.api.ComputationException;
import io.troymm.api.Days;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.system.Quadratics;
import io.troymm.solver.riccati.system.RiccatiSystem;
import io.troymm.solver.riccati.system.Snapshots;
import java.util.ArrayList;
import java.util.List;

/**
 * Steps the correction φ back from the horizon by the implicit Euler method. With F the terms of
 * the {@link StepEquation} other than ∂ₜφ, and h a step in the time to go,
 *
 * <pre>
 * φₖ₊₁ − φₖ = h F(φₖ₊₁)
 * </pre>
 *
 * <p>Each step is solved by a damped Newton's method, and is halved if that fails.
 */
final class BackwardInduction {
  private static final int MAX_ITERATIONS = 40;
  private static final int MAX_HALVINGS = 6;

  /** The last change in any slope, relative to that slope. What is left is near its square. */
  private static final double TOLERANCE = 0.15;

  /** Far from the solution, Newton's method overshoots. A change is cut to this relative size. */
  private static final double LONGEST_CHANGE = 1;

  /** Exact costs may let the basis earn this many times what their quadratics do. */
  private static final double MOST_OVER_RICCATI = 10;

  private final ModelReduction reduction;
  private final RiccatiSystem system;
  private final Snapshots riccati;
  private final StepEquation equation;
  private final UpwindDifferences differences;
  private ProjectedRiccatiValue quadratic;
  private double[] phi;

  /** The share of the horizon that has been solved. */
  private double toGo;

  private BackwardInduction(ModelReduction reduction) {
    this.reduction = reduction;
    Model model = reduction.uninformed;
    system = Quadratics.atZero(model).system(model);
    system.dropFlatEarnings(model.instrumentCount());
    riccati = reduction.snapshots(system);
    differences = new UpwindDifferences(reduction.fast, reduction.slow, reduction.isCautious);
    // At the horizon only a penalty gives the state a price, and with it coordinates.
    ReducedCoordinates last = reduction.plane(reduction.hasPenalty() ? 0 : reduction.toGo.node(1));
    quadratic = new ProjectedRiccatiValue(reduction, riccati.at(0), last);
    equation = new StepEquation(reduction, differences, quadratic);
    phi = new double[reduction.fast.size() * reduction.slow.size()];
  }

  /** Returns θ over the whole horizon. */
  static TwoScaleValue solve(ModelReduction reduction) {
    BackwardInduction induction = new BackwardInduction(reduction);
    List<TimeSlice> slices = new ArrayList<>(List.of(induction.slice()));
    for (int k = 1; k < reduction.toGo.size(); k++) {
      induction.advance(reduction.toGo.node(k), 0);
      slices.add(induction.slice());
      induction.checkGrowth();
    }
    SliceClock clock = new SliceClock(reduction, induction.system);
    return new TwoScaleValue(reduction, induction.riccati.solution(), slices, clock);
  }

  /**
   * An optimiser exploits the errors of a mesh, so an unstable solve shows as a value that grows
   * faster than clients and the basis could pay for.
   */
  private void checkGrowth() {
    Model model = reduction.model;
    double days = toGo * model.horizon();
    double oneTrade = reduction.priceScale * model.flows().get(0).weightedSize();
    double excess = phi[phi.length / 2] - 2 * reduction.grossEarningsPerDay() * days - oneTrade;
    double[] flat = model.flat().toVector();
    // The value of Q takes a table that is otherwise not needed, so it comes last.
    if (excess > 0
        && excess
            > MOST_OVER_RICCATI
                * Math.abs(riccati.solution().value(model.horizon() - days, flat))) {
      throw failure("became unstable", toGo);
    }
  }

  private ComputationException failure(String what, double share) {
    double days = Math.ceil(share * reduction.model.horizon() * Days.SECONDS) / Days.SECONDS;
    String remedy =
        reduction.model.hasMarkouts()
            ? ". With these markouts the dealer may gain more by pushing up its own mark than the"
                + " position costs in risk: raise risk_aversion, or use the solver grid"
            : "; use the solver riccati-consistent or grid";
    return new ComputationException(
        "two-scale " + what + " " + Days.format(days) + " before the horizon" + remedy);
  }

  private TimeSlice slice() {
    return new TimeSlice(reduction, differences, quadratic, phi);
  }

  /** A step that fails is halved. */
  private void advance(double target, int halvings) {
    ProjectedRiccatiValue next =
        new ProjectedRiccatiValue(reduction, riccati.at(target), reduction.plane(target));
    equation.prepare(next, quadratic, (target - toGo) * reduction.model.horizon(), phi);
    if (stepsTo(next, target)) {
      return;
    }
    if (halvings < (reduction.isCautious ? MAX_HALVINGS : 1)) {
      advance((toGo + target) / 2, halvings + 1);
      advance(target, halvings + 1);
    } else {
      throw failure("did not converge", target);
    }
  }

  /** Takes the prepared step if Newton's method converges, and returns whether it did. */
  private boolean stepsTo(ProjectedRiccatiValue next, double target) {
    double[] guess = phi.clone();
    double[] change = new double[guess.length];
    double size = 0;
    for (int iteration = 0; iteration < MAX_ITERATIONS && Double.isFinite(size); iteration++) {
      equation.newtonStep(guess, change);
      size = relativeSize(change, guess, next);
      double share = Math.min(1, LONGEST_CHANGE / size);
      for (int node = 0; node < guess.length; node++) {
        guess[node] += share * change[node];
      }
      if (size <= TOLERANCE) {
        phi = guess;
        quadratic = next;
        toGo = target;
        return true;
      }
    }
    return false;
  }

  /** Returns the largest slope of a change along n, relative to the scale of prices there. */
  private double relativeSize(double[] change, double[] guess, ProjectedRiccatiValue now) {
    GradedMesh fast = reduction.fast;
    double floor = reduction.priceScale * reduction.model.weight(reduction.main);
    double largest = 0;
    for (int j = 0; j < reduction.slow.size(); j++) {
      for (int i = 1, node = j * fast.size() + 1; i < fast.size(); i++, node++) {
        double width = fast.node(i) - fast.node(i - 1);
        double base = now.slope(reduction.main).at(fast.node(i), reduction.slow.node(j));
        double rise =
            Math.max(
                Math.abs(base * width), Math.abs(base * width + guess[node] - guess[node - 1]));
        double size = Math.abs(change[node] - change[node - 1]) / (floor * width + rise);
        largest = Math.max(largest, size);
      }
    }
    return largest;
  }
}
