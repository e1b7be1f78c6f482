package io.troymm.solver.riccati;

import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.riccati.system.Quadratics;
import io.troymm.solver.riccati.system.RiccatiSolution;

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
  /** Creates the solver. */
  public RiccatiSolver() {}

  @Override
  public RiccatiPolicy solve(Model model) {
    return new RiccatiPolicy(model, new RiccatiSolution(Quadratics.atZero(model).system(model)));
  }
}
