package io.troymm.solver.grid.diagnostics;

import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import io.troymm.solver.grid.mesh.Interpolant;

/**
 * How far two solutions of one problem differ in one state. Each figure is a share of the size of
 * the quantity itself plus that at a flat book, so that it stays finite where the quantity is zero.
 *
 * @param prices the largest difference in a flow's reservation price
 * @param value the difference in θ
 */
public record StateErrors(double prices, double value) {
  /** The most that moving the edges out may change anything in a state that the mesh covers. */
  private static final double EDGE_TOLERANCE = 0.02;

  /** Compares a solution with a better one. */
  public static StateErrors between(
      Model model, Interpolant worse, Interpolant better, double time, double[] state) {
    double prices = 0;

    for (Flow flow : model.flows()) {
      double price = price(flow, better, time, state);
      double gap = Math.abs(price - price(flow, worse, time, state));
      prices = Math.max(prices, gap / (Math.abs(price) + flow.hamiltonian().offset(0)));
    }
    double value = better.value(time, state);
    double scale = Math.abs(value) + Math.abs(better.value(0, model.flat().toVector()));
    double gap = Math.abs(value - worse.value(time, state));
    return new StateErrors(prices, gap == 0 ? 0 : gap / scale);
  }

  /** Returns the larger of the two. */
  public double largest() {
    return Math.max(prices, value);
  }

  /** Returns whether, between a mesh and a wider one, the edges do not matter. */
  public boolean isClearOfEdges() {
    return largest() <= EDGE_TOLERANCE;
  }

  private static double price(Flow flow, Interpolant theta, double time, double[] state) {
    return flow.reservationPrice(
        theta.change(time, state, flow.instrument(), flow.quantity()), state);
  }
}
