package io.troymm.solver.grid.scheme;

import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import io.troymm.solver.grid.linear.Coupling;
import io.troymm.solver.grid.linear.Workers;
import io.troymm.solver.grid.mesh.Axis;
import io.troymm.solver.grid.mesh.Mesh;
import io.troymm.solver.internal.TerminalPenalties;
import java.util.Arrays;
import java.util.List;

/**
 * The clients' part of the equation: what each flow earns, given what its trade does to θ and,
 * through its markout, to the positions.
 */
final class ClientTerm {
  private final Quoting quoting;
  private final Workers workers;
  private final JumpInterpolation[] jumps;
  private final double[][][] scratch;
  private final boolean penalised;
  private final Axis nodes;

  /**
   * A markout's P&amp;L is affine along a line: by flow and line at its centre, and by flow in
   * slope.
   */
  private final double[][] markoutAtCentre;

  private final double[] markoutPerUnit;

  ClientTerm(Model model, Mesh mesh, Quoting quoting, Workers workers) {
    this.quoting = quoting;
    this.workers = workers;
    double allowance = HarmonicLimiter.allowance(model.riskAversion());
    jumps =
        model.flows().stream()
            .map(flow -> new JumpInterpolation(mesh, flow, allowance))
            .toArray(JumpInterpolation[]::new);
    scratch = new double[workers.count()][2][mesh.lineLength()];
    penalised = TerminalPenalties.anyIn(model);
    nodes = mesh.axis(0);
    markoutAtCentre = new double[jumps.length][mesh.lines()];
    markoutPerUnit = new double[jumps.length];
    double[] state = new double[mesh.dimension()];
    for (int f = 0; f < jumps.length; f++) {
      Flow flow = model.flows().get(f);
      markoutPerUnit[f] = flow.markoutPnlPerUnit(mesh.coordinates().slot(0));
      for (int line = 0; line < mesh.lines(); line++) {
        mesh.state(line, mesh.lineLength() / 2, state);
        markoutAtCentre[f][line] = flow.markoutPnl(state);
      }
    }
  }

  List<Coupling> couplings() {
    return Arrays.stream(jumps).map(JumpInterpolation::coupling).toList();
  }

  /** Takes the corrections for the coming step from θ at the last two times. */
  void lag(TimeLevels levels) {
    workers.forEach(
        levels.current().length,
        (worker, line) -> {
          for (JumpInterpolation jump : jumps) {
            jump.lag(levels.current(), line, scratch[worker][0]);
            if (penalised) {
              jump.fade(levels, line, scratch[worker]);
            }
          }
        });
  }

  void add(int worker, double[][] theta, int line, double[] out) {
    double[] gain = scratch[worker][0];
    for (int flow = 0; flow < jumps.length; flow++) {
      jumps[flow].gain(theta, line, gain);
      double atCentre = markoutAtCentre[flow][line];
      double perUnit = markoutPerUnit[flow];
      if (atCentre != 0 || perUnit != 0) {
        for (int i = 0; i < gain.length; i++) {
          gain[i] += atCentre + perUnit * nodes.node(i);
        }
      }
      quoting.addEarnings(flow, line, gain, out, jumps[flow].coupling().coefficient()[line]);
    }
  }
}
