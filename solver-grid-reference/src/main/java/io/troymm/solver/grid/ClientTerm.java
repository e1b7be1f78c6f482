package io.troymm.solver.grid;

import io.troymm.solver.Model;
import java.util.Arrays;
import java.util.List;

/** The clients' part of the equation: what each flow earns, given what its trade does to θ. */
final class ClientTerm {
  private final Quoting quoting;
  private final Workers workers;
  private final Jump[] jumps;
  private final double[][][] scratch;
  private final boolean penalised;

  ClientTerm(Model model, Mesh mesh, Quoting quoting, Workers workers) {
    this.quoting = quoting;
    this.workers = workers;
    double allowance = Limiter.allowance(model.riskAversion());
    jumps =
        model.flows().stream().map(flow -> new Jump(mesh, flow, allowance)).toArray(Jump[]::new);
    scratch = new double[workers.count()][2][mesh.lineLength()];
    penalised = Limiter.hasPenalty(model);
  }

  List<Coupling> couplings() {
    return Arrays.stream(jumps).map(Jump::coupling).toList();
  }

  /** Takes the corrections for the coming step from θ at the last two times. */
  void lag(Past past) {
    workers.forEach(
        past.current().length,
        (worker, line) -> {
          for (Jump jump : jumps) {
            jump.lag(past.current(), line, scratch[worker][0]);
            if (penalised) {
              jump.fade(past, line, scratch[worker]);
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
