package io.troymm.solver.grid.scheme;

import io.troymm.solver.Model;
import io.troymm.solver.grid.linear.Coupling;
import io.troymm.solver.grid.linear.Jacobian;
import io.troymm.solver.grid.linear.Workers;
import io.troymm.solver.grid.mesh.Mesh;
import java.util.List;
import java.util.stream.Stream;

/** The HJB equation on a mesh, as ∂θ/∂τ = F(θ) in the time to go τ. */
public record HjbEquation(Mesh mesh, MarketTerm market, ClientTerm clients, HedgeTerm hedges)
    implements Jacobian {
  public static HjbEquation of(Model model, Mesh mesh, Controls controls, Workers workers) {
    return new HjbEquation(
        mesh,
        new MarketTerm(model, mesh, workers),
        new ClientTerm(model, mesh, controls.quoting(), workers),
        new HedgeTerm(model, mesh, controls, workers));
  }

  /** Fixes the corrections for the coming step. */
  void lag(TimeLevels levels) {
    clients.lag(levels);
    hedges.lag(levels);
  }

  /** Sets {@code out} to one line of F(θ), and that line of every coupling to F's derivative. */
  public void evaluate(int worker, double[][] theta, int line, double[] out) {
    market.set(worker, theta, line, out);
    clients.add(worker, theta, line, out);
    hedges.add(worker, theta, line, out);
  }

  @Override
  public List<Coupling> withinSlices() {
    return Stream.concat(clients.couplings().stream(), hedges.couplings().stream()).toList();
  }

  @Override
  public List<Coupling> betweenSlices() {
    return market.couplings();
  }

  @Override
  public void exitRates(int line, double[] rates) {
    market.exitRates(line, rates);
  }
}
