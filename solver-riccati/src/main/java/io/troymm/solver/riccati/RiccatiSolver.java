package io.troymm.solver.riccati;

import io.troymm.api.Side;
import io.troymm.api.State;
import io.troymm.solver.Feature;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.internal.SolverAdvice;
import io.troymm.solver.riccati.system.Quadratics;
import io.troymm.solver.riccati.system.RiccatiSolution;
import io.troymm.solver.riccati.system.TaylorError;
import java.util.List;
import java.util.Set;

/**
 * The approximation of "Market Making in Spot Precious Metals" (arXiv:2404.15478), for any model.
 *
 * <p>Each quote's Hamiltonian is replaced by its Taylor expansion of second order at zero, and each
 * cost by ηv². The value is then quadratic, θ = −xᵀAx − xᵀB − C, and A follows a matrix Riccati
 * equation. The controls are greedy with the exact Hamiltonians.
 *
 * <p>θ is computed as if hedging paid no spread. Where spreads matter, θ is too high and the policy
 * takes more risk than γ asks for.
 */
public final class RiccatiSolver implements Solver {
  /** In bp. A plugin's spread is found numerically, and may not be exactly zero. */
  private static final double LEAST_SPREAD = 1e-4;

  /** The error to first order, as a share of the value. The true error can be twice as large. */
  private static final double TRUSTED_ERROR = 0.05;

  /** Creates the solver. */
  public RiccatiSolver() {}

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.MARKOUTS, Feature.KERNELS_BY_SIZE, Feature.RUNNING_PENALTY);
  }

  @Override
  public RiccatiPolicy solve(Model model) {
    RiccatiSolution solution = new RiccatiSolution(Quadratics.atZero(model).system(model));
    return new RiccatiPolicy(model, solution, state -> warnings(model, solution, state));
  }

  private static List<String> warnings(Model model, RiccatiSolution solution, State state) {
    String remedy = "; use the solver " + SolverAdvice.bestFast(model);
    if (model.hedges().stream()
        .map(Hedge::cost)
        .anyMatch(cost -> cost.halfSpread(Side.BID) + cost.halfSpread(Side.ASK) > LEAST_SPREAD)) {
      return List.of(
          "riccati ignores the spreads of the hedges, so its value is too high and its policy takes too much risk"
              + remedy);
    }
    double scale =
        Math.max(
            Math.abs(solution.value(state.time(), model.flat().toVector())),
            Math.abs(solution.value(state.time(), state.toVector())));
    return TaylorError.of(model, solution, state.time()) <= TRUSTED_ERROR * scale
        ? List.of()
        : List.of(
            "riccati's own value is not to be trusted here, because the prices that its policy meets are beyond the reach of its quadratics"
                + remedy);
  }
}
