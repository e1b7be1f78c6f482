package io.troymm.solver.twoscale;

import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.api.State;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.internal.SolverAdvice;
import java.util.Optional;

/**
 * A near-optimal policy for one underlying and its hedge, with any dynamics, kernels and costs.
 *
 * <p>Net risk relaxes in seconds, and the value has a near kink in it that no quadratic can follow.
 * Everything else, the basis position and any number of factors, moves in minutes and matters
 * through one number: the shadow price of the basis position. The solver keeps those two
 * coordinates, and on a small mesh over them solves for what the exact Hamiltonians add to the
 * Riccati value. Where the Hamiltonians are quadratic, it returns the Riccati policy.
 */
public final class TwoScaleSolver implements Solver {

  /** Creates the solver. */
  public TwoScaleSolver() {}

  @Override
  public Policy solve(Model model) {
    return solveAround(model, model.flat(), Progress.NONE);
  }

  /** Stretches the mesh if the state is far out. For any other state this is {@link #solve}. */
  @Override
  public Policy solveAround(Model model, State state, Progress progress) {
    if (!state.layout().equals(model.layout())) {
      throw new InvalidInputException(
          state + " belongs to another model; start from this model's flat()");
    }
    Optional<String> refusal = refusal(model);
    if (refusal.isPresent()) {
      throw new InvalidInputException("solver", refusal.get());
    }
    try {
      return new TwoScalePolicy(new ModelReduction(model, state.toVector(), false, false));
    } catch (ComputationException unstable) {
      return new TwoScalePolicy(new ModelReduction(model, state.toVector(), true, false));
    }
  }

  @Override
  public Optional<String> refusal(Model model) {
    if (SolverAdvice.suitsTwoScale(model)) {
      return Optional.empty();
    }
    String cause =
        model.instrumentCount() > 2
            ? " and its hedge, and this model has " + model.instrumentCount() + " instruments"
            : ", and clients trade two in this model";
    return Optional.of(
        "two-scale takes one underlying" + cause + "; use the solver riccati-consistent");
  }
}
