package io.troymm.solver.grid;

import io.troymm.api.State;
import io.troymm.solver.GreedyPolicy;
import io.troymm.solver.Model;
import io.troymm.solver.grid.diagnostics.StateErrors;
import java.util.List;
import java.util.Locale;

/**
 * The optimal policy, as found on the finest mesh of a {@link GridSolver}. Immutable and
 * thread-safe.
 *
 * <p>The mesh reaches well beyond the states that a dealer who starts flat will see. Farther out, θ
 * is continued as a quadratic, which keeps the controls finite but not optimal; {@link
 * GridSolver#solveAround} stretches the mesh over any state.
 */
public final class GridPolicy extends GreedyPolicy {
  /** The error in a price or in the value, as a share of it, that is worth a warning. */
  private static final double TRUSTED_ERROR = 0.1;

  private final Refinement.Result result;

  GridPolicy(Model model, Refinement.Result result) {
    super(model, result.finest());
    this.result = result;
  }

  /**
   * Returns the greatest value of the model's objective that any policy reaches from a flat book.
   */
  public Estimate optimum() {
    return result.estimate();
  }

  /**
   * Returns whether a state vector at time 0 lies within the mesh, and so far from its edges that
   * moving them out changes no price and no value by more than 2%.
   */
  public boolean covers(double[] state) {
    check(0, state);
    return covers(0, state);
  }

  @Override
  public List<String> warnings(State state) {
    // This refuses a state of another model.
    value(state);
    double[] x = state.toVector();
    if (!covers(state.time(), x)) {
      return List.of(
          "this state is beyond the grid or too near its edge, so the controls and the value are not to be trusted");
    }
    // At second order the finest mesh is as far from the limit as from the mesh before it.
    double error =
        StateErrors.between(model(), result.middle(), result.finest(), state.time(), x).largest();
    return error <= TRUSTED_ERROR
        ? List.of()
        : List.of(
            String.format(
                Locale.ROOT,
                "the grid is too coarse in this state, where its prices or value may be out by %.0f%%",
                100 * error));
  }

  private boolean covers(double time, double[] state) {
    return result.finest().covers(state)
        && StateErrors.between(model(), result.narrow(), result.wide(), time, state)
            .isClearOfEdges();
  }
}
