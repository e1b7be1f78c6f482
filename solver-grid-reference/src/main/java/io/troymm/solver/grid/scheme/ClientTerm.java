package io.troymm.solver.grid.scheme;

import io.troymm.solver.Model;
import io.troymm.solver.grid.linear.Coupling;
import io.troymm.solver.grid.linear.Workers;
import io.troymm.solver.grid.mesh.Mesh;
import io.troymm.solver.internal.TerminalPenalties;
import java.util.Arrays;
import java.util.List;

/** The clients' part of the equation: what each flow earns, given what its trade does to θ. */
final class ClientTerm {
  private final Quoting quoting;
  private final Workers workers;
  private final JumpInterpolation[] jumps;
  private final double[][][] scratch;
  private final boolean penalised;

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
      quoting.addEarnings(flow, line, gain, out, jumps[flow].coupling().coefficient()[line]);
    }
  }
}
