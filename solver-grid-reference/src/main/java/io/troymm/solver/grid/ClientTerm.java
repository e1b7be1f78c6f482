package io.troymm.solver.grid;

import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The clients' part of the equation. A trade is a jump, and θ is interpolated where it lands. */
final class ClientTerm {
  private final Quoting quoting;
  private final List<Coupling> jumps;
  private final double[][] gains;

  ClientTerm(Model model, Mesh mesh, Quoting quoting, Workers workers) {
    this.quoting = quoting;
    this.jumps =
        model.flows().stream().map(f -> new Coupling(jump(mesh, f), mesh.newField())).toList();
    this.gains = new double[workers.count()][mesh.lineLength()];
  }

  private static Operator jump(Mesh mesh, Flow flow) {
    @Nullable Stencil[] identity = new Stencil[mesh.dimension()];
    @Nullable Stencil[] shifts = new Stencil[mesh.dimension()];
    for (int axis = 0; axis < mesh.coordinates().size(); axis++) {
      double distance = mesh.coordinates().loading(axis, flow.instrument()) * flow.quantity();
      if (distance != 0) {
        shifts[axis] = Stencil.shift(mesh.axis(axis), distance);
      }
    }
    return new Operator.Builder(mesh).add(1, shifts).add(-1, identity).build();
  }

  List<Coupling> couplings() {
    return jumps;
  }

  void add(int worker, double[][] theta, int line, double[] out) {
    for (int flow = 0; flow < jumps.size(); flow++) {
      Coupling jump = jumps.get(flow);
      jump.operator().apply(theta, line, gains[worker]);
      quoting.addEarnings(flow, line, gains[worker], out, jump.coefficient()[line]);
    }
  }
}
