package io.troymm.solver.grid.scheme;

import io.troymm.solver.Model;
import io.troymm.solver.grid.linear.Coupling;
import io.troymm.solver.grid.linear.Operator;
import io.troymm.solver.grid.linear.Stencil;
import io.troymm.solver.grid.linear.Workers;
import io.troymm.solver.grid.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The hedges' part of the equation, with third-order upwind slopes.
 *
 * <p>Only the first-order part of a slope is implicit; the rest is taken from the previous time
 * level, at an error of the order of spacing times step. The implicit system is then monotone, and
 * Newton's method on it is policy iteration, which converges from any start. With the whole slope
 * implicit it diverges wherever the dealer starts to trade one hedge against another.
 */
final class HedgeTerm {
  /** A hedge alone moves the book across the lines about as fast as along them, or slower. */
  private static final double SLIDING = 2;

  private final Hedging hedging;
  private final Workers workers;
  private final List<Coupling> moves = new ArrayList<>();
  private final List<SlopeCorrection> corrections = new ArrayList<>();
  private final double[][][] lagged;
  private final double[][][] slopes;
  private final double[][][] velocities;

  HedgeTerm(Model model, Mesh mesh, Controls controls, Workers workers) {
    this.hedging = controls.hedging();
    this.workers = workers;
    for (int a = 0; a < mesh.coordinates().size(); a++) {
      for (int direction = 1; direction >= -1; direction -= 2) {
        Stencil slope = Stencil.oneSided(mesh.axis(a), direction);
        moves.add(new Coupling(Operator.along(mesh, a, slope), mesh.newField()));
      }
      corrections.add(new SlopeCorrection(mesh, a, controls.optimising(), model));
    }
    lagged = new double[mesh.lines()][moves.size()][mesh.lineLength()];
    slopes = new double[workers.count()][moves.size()][mesh.lineLength()];
    velocities = new double[workers.count()][moves.size()][];
  }

  List<Coupling> couplings() {
    return moves;
  }

  /** Takes the corrections for the coming step from θ at the last two times. */
  void lag(TimeLevels levels) {
    for (int a = 0; a < corrections.size(); a++) {
      SlopeCorrection correction = corrections.get(a);
      int up = Hedging.row(a, 1);
      workers.forEach(
          levels.current().length,
          (worker, line) -> correction.measure(levels, line, slopes[worker][0]));
      workers.forEach(
          levels.current().length,
          (worker, line) -> {
            boolean strict = up == 0 && slidesAcross(line);
            correction.correct(line, 0, strict, lagged[line][up]);
            correction.correct(line, 1, strict, lagged[line][up + 1]);
          });
    }
  }

  /**
   * Whether, in the last step, hedges traded against each other somewhere on a line, so that the
   * book moved more across the line than along it. The book then slides along a valley in net risk,
   * stepping to and fro between two nodes, and an error in their correction is earned many times in
   * one step. Unless it is limited strictly, it grows from step to step.
   */
  private boolean slidesAcross(int line) {
    for (int i = 0; i < lagged[line][0].length; i++) {
      double along = speed(0, line, i);
      for (int axis = 1; axis < corrections.size(); axis++) {
        if (speed(axis, line, i) > SLIDING * along) {
          return true;
        }
      }
    }
    return false;
  }

  private double speed(int axis, int line, int i) {
    return moves.get(Hedging.row(axis, 1)).coefficient()[line][i]
        - moves.get(Hedging.row(axis, -1)).coefficient()[line][i];
  }

  void add(int worker, double[][] theta, int line, double[] out) {
    for (int row = 0; row < moves.size(); row++) {
      double[] slope = slopes[worker][row];
      double[] correction = lagged[line][row];
      moves.get(row).operator().apply(theta, line, slope);
      for (int i = 0; i < slope.length; i++) {
        slope[i] += correction[i];
      }
      velocities[worker][row] = moves.get(row).coefficient()[line];
      Arrays.fill(velocities[worker][row], 0);
    }
    hedging.addEarnings(worker, line, slopes[worker], out, velocities[worker]);
  }
}
