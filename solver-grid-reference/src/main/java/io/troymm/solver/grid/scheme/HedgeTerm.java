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
            correction.correct(line, 0, lagged[line][up]);
            correction.correct(line, 1, lagged[line][up + 1]);
          });
    }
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
