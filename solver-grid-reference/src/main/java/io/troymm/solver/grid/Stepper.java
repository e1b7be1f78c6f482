package io.troymm.solver.grid;

import io.troymm.api.ComputationException;
import io.troymm.api.Days;
import io.troymm.solver.Model;

/** Carries θ back from the horizon by the second-order backward differentiation formula. */
final class Stepper {
  private static final int MAX_HALVINGS = 10;

  /** θ leaves the horizon so fast, far from the centre, that its first steps predict nothing. */
  private static final int STEPS_BEFORE_PREDICTING = 3;

  /** The formula is stable while steps grow by less than 1 + √2. */
  private static final double MAX_GROWTH = 2.2;

  private final Model model;
  private final Mesh mesh;
  private final Controls controls;
  private final Equation equation;
  private final Newton newton;
  private final double earningsRate;
  private final double[][] known;
  private double[][] next;
  private double[][] current;
  private double[][] previous;
  private double timeToGo;
  private double lastStep = Double.POSITIVE_INFINITY;
  private int steps;

  Stepper(Model model, Scales scales, Mesh mesh, Controls controls, Workers workers) {
    this.model = model;
    this.mesh = mesh;
    this.controls = controls;
    equation = Equation.of(model, mesh, controls, workers);
    newton = new Newton(equation, scales, workers);
    earningsRate = scales.earningsRate();
    known = mesh.newField();
    next = mesh.newField();
    current = mesh.newField();
    previous = mesh.newField();
    double[] state = new double[mesh.dimension()];
    for (int line = 0; line < mesh.lines(); line++) {
      for (int i = 0; i < mesh.lineLength(); i++) {
        mesh.state(line, i, state);
        current[line][i] = model.terminalValue(state);
      }
    }
  }

  /** θ at the time last reached. The next step may overwrite it. */
  double[][] theta() {
    return current;
  }

  /** Advances to a time to go, in days: in one step, unless Newton's method needs shorter ones. */
  void advanceTo(double target) {
    double shortest = Math.scalb(target - timeToGo, -MAX_HALVINGS);
    double longest = MAX_GROWTH * lastStep;
    boolean predict = steps >= STEPS_BEFORE_PREDICTING;
    while (timeToGo < target) {
      if (Thread.currentThread().isInterrupted()) {
        throw new ComputationException("the grid solve was interrupted");
      }
      double pieces = Math.ceil((target - timeToGo) / longest);
      double end = pieces <= 1 ? target : timeToGo + (target - timeToGo) / pieces;
      if (tryStep(end, predict)) {
        longest = MAX_GROWTH * lastStep;
        continue;
      }
      predict = false;
      longest = (end - timeToGo) / 1.99;
      if (longest < shortest) {
        throw new ComputationException(
            "the grid did not converge "
                + Days.format(end)
                + " before the horizon; the value may be unbounded there, as it is when permanent"
                + " impact can be exploited or a policy lets its risk run");
      }
    }
  }

  /**
   * Whether the second-order formula, which extrapolates the last step, would lift some node above
   * any value that θ can reach. That happens far from the centre while a terminal penalty wears
   * off, and a dealer would rush there. Such a step is taken at first order.
   */
  private boolean overshoots(double h) {
    double growth = h / lastStep;
    double trend = growth * growth / (1 + 2 * growth);
    Fields.combine(0, next, 1 + trend, current);
    Fields.combine(1, next, -trend, previous);
    double top = Fields.max(current);
    return Fields.max(next) > top + growth * Math.abs(top - Fields.max(previous)) + earningsRate * h;
  }

  private boolean tryStep(double end, boolean predict) {
    double h = end - timeToGo;
    double growth = overshoots(h) ? 0 : h / lastStep;
    controls.clock().accept(Math.max(0, model.horizon() - end));
    equation.hedges().lag(current, previous, h / lastStep);
    Fields.combine(0, known, (1 + growth) / h, current);
    Fields.combine(1, known, -growth * growth / (1 + growth) / h, previous);
    double trend = predict ? growth : 0;
    Fields.combine(0, next, 1 + trend, current);
    Fields.combine(1, next, -trend, previous);
    double recentRate = (mesh.atCentre(current) - mesh.atCentre(previous)) / lastStep;
    if (!newton.solve((1 + 2 * growth) / (1 + growth) / h, known, recentRate, next)) {
      return false;
    }
    double[][] spare = previous;
    previous = current;
    current = next;
    next = spare;
    timeToGo = end;
    lastStep = h;
    steps++;
    return true;
  }
}
