package io.troymm.solver.grid;

import io.troymm.solver.GreedyPolicy;
import io.troymm.solver.Model;
import io.troymm.solver.grid.mesh.Interpolant;

/**
 * The optimal policy, as found on the finest mesh of a {@link GridSolver}. Immutable and
 * thread-safe.
 *
 * <p>The mesh reaches well beyond the states that a dealer who starts flat will see. Farther out, θ
 * is continued as a quadratic, which keeps the controls finite but not optimal; {@link
 * GridSolver#solveAround} stretches the mesh over any state.
 */
public final class GridPolicy extends GreedyPolicy {
  private final Interpolant theta;
  private final Estimate optimum;

  GridPolicy(Model model, Interpolant theta, Estimate optimum) {
    super(model, theta);
    this.theta = theta;
    this.optimum = optimum;
  }

  /** Returns the greatest certainty equivalent that any policy reaches from a flat book. */
  public Estimate optimum() {
    return optimum;
  }

  /** Returns whether a state vector lies within the mesh. */
  public boolean covers(double[] state) {
    check(0, state);
    return theta.covers(state);
  }
}
