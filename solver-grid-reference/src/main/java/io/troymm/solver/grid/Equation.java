package io.troymm.solver.grid;

import io.troymm.solver.Model;
import java.util.List;
import java.util.stream.Stream;

/** The HJB equation on a mesh, as ∂θ/∂τ = F(θ) in the time to go τ. */
record Equation(Mesh mesh, MarketTerm market, ClientTerm clients, HedgeTerm hedges) {
  static Equation of(Model model, Mesh mesh, Controls controls, Workers workers) {
    return new Equation(
        mesh,
        new MarketTerm(model, mesh, workers),
        new ClientTerm(model, mesh, controls.quoting(), workers),
        new HedgeTerm(model, mesh, controls, workers));
  }

  /** Fixes the corrections for the coming step. */
  void lag(Past past) {
    clients.lag(past);
    hedges.lag(past);
  }

  /** Sets {@code out} to one line of F(θ), and that line of every coupling to F's derivative. */
  void evaluate(int worker, double[][] theta, int line, double[] out) {
    market.set(worker, theta, line, out);
    clients.add(worker, theta, line, out);
    hedges.add(worker, theta, line, out);
  }

  /** The couplings through trading, which stay within a slice. */
  List<Coupling> trading() {
    return Stream.concat(clients.couplings().stream(), hedges.couplings().stream()).toList();
  }
}
