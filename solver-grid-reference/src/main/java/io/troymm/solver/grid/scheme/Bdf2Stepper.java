package io.troymm.solver.grid.scheme;

import io.troymm.api.ComputationException;
import io.troymm.api.Days;
import io.troymm.solver.Model;
import io.troymm.solver.grid.linear.Fields;
import io.troymm.solver.grid.linear.Workers;
import io.troymm.solver.grid.mesh.Mesh;
import io.troymm.solver.grid.mesh.Scales;
import java.util.Locale;

/**
 * Carries θ back from the horizon by the second-order backward differentiation formula (BDF2) with
 * variable steps. For a step h that is ω times as long as the last,
 *
 * <pre>
 * (1 + 2ω)/(1 + ω) θₙ₊₁ − (1 + ω) θₙ + ω²/(1 + ω) θₙ₋₁ = h F(θₙ₊₁)
 * </pre>
 *
 * <p>With ω = 0 it is the implicit Euler method, which takes the first step and any on which BDF2
 * would overshoot. Both damp the fast modes of hedging however long the step is.
 */
public final class Bdf2Stepper {
  private static final int MAX_FAILURES = 8;

  /** θ leaves the horizon so fast, far from the centre, that its first steps predict nothing. */
  private static final int STEPS_BEFORE_PREDICTING = 3;

  /** The formula is stable while steps grow by less than 1 + √2. */
  private static final double MAX_GROWTH = 2.2;

  private final Model model;
  private final Mesh mesh;
  private final Controls controls;
  private final HjbEquation equation;
  private final NewtonKrylov newton;
  private final double earningsRate;
  private final double settlingTime;
  private final double[][] known;
  private double[][] next;
  private double[][] current;
  private double[][] previous;
  private double timeToGo;
  private double lastStep = Double.POSITIVE_INFINITY;
  private int steps;
  private int failures;

  public Bdf2Stepper(Model model, Scales scales, Mesh mesh, Controls controls, Workers workers) {
    this.model = model;
    this.mesh = mesh;
    this.controls = controls;
    equation = HjbEquation.of(model, mesh, controls, workers);
    newton = new NewtonKrylov(equation, scales, workers);
    earningsRate = scales.earningsRate();
    settlingTime = controls.optimising() ? scales.settlingTime() : 0;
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
  public double[][] theta() {
    return current;
  }

  /** Advances to a time to go, in days: in one step, unless Newton's method needs shorter ones. */
  public void advanceTo(double target) {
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
      if (++failures > MAX_FAILURES) {
        throw new ComputationException(
            String.format(
                Locale.ROOT,
                "the grid did not converge beyond a horizon of %.3g s, where the value was %.4g. It may"
                    + " be unbounded: rare runs of trades can outweigh all else for a policy that"
                    + " sheds large positions too slowly, and permanent impact and markouts let a dealer push up its own mark",
                timeToGo * Days.SECONDS,
                mesh.atCentre(current)));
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
    return Fields.max(next)
        > top + growth * Math.abs(top - Fields.max(previous)) + earningsRate * h;
  }

  /**
   * Moves each line by what its centre did last. To extrapolate node by node would magnify the
   * ripples that Newton's method left, and hedge rates are very sensitive to those.
   */
  private void guess(double trend) {
    int centre = mesh.lineLength() / 2;
    for (int line = 0; line < mesh.lines(); line++) {
      double rise = trend * (current[line][centre] - previous[line][centre]);
      for (int i = 0; i < mesh.lineLength(); i++) {
        next[line][i] = current[line][i] + rise;
      }
    }
  }

  private boolean tryStep(double end, boolean predict) {
    double h = end - timeToGo;
    // Under a steep penalty, even a small share of an overshoot would dwarf the value. So
    // the scheme starts monotone, and the corrections come in by degrees.
    boolean monotone = end <= settlingTime;
    double growth = monotone || overshoots(h) ? 0 : h / lastStep;
    controls.clock().accept(Math.max(0, model.horizon() - end));
    double share = monotone || steps == 0 ? 0 : 1 - Math.pow(settlingTime / end, 2);
    equation.lag(new TimeLevels(current, previous, h / lastStep, share));
    Fields.combine(0, known, (1 + growth) / h, current);
    Fields.combine(1, known, -growth * growth / (1 + growth) / h, previous);
    guess(predict ? h / lastStep : 0);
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
