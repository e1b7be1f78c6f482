package io.troymm.solver.riccati;

import io.troymm.api.Side;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.internal.SolverAdvice;
import io.troymm.solver.riccati.system.Quadratics;
import io.troymm.solver.riccati.system.RiccatiSolution;
import java.util.List;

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

  /** Creates the solver. */
  public RiccatiSolver() {}

  @Override
  public RiccatiPolicy solve(Model model) {
    return new RiccatiPolicy(
        model,
        new RiccatiSolution(Quadratics.atZero(model).system(model)),
        state -> warnings(model));
  }

  private static List<String> warnings(Model model) {
    boolean hasSpread =
        model.hedges().stream()
            .map(Hedge::cost)
            .anyMatch(cost -> cost.halfSpread(Side.BID) + cost.halfSpread(Side.ASK) > LEAST_SPREAD);
    return hasSpread
        ? List.of(
            "riccati ignores the spreads of the hedges, so its value is too high and its policy takes too much risk; use the solver "
                + SolverAdvice.bestFast(model))
        : List.of();
  }
}
