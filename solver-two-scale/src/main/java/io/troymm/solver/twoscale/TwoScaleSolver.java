package io.troymm.solver.twoscale;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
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
  private static final String REMEDY = "; use the solver riccati-consistent";

  /** Creates the solver. */
  public TwoScaleSolver() {}

  @Override
  public Policy solve(Model model) {
    Optional<String> refusal = refusal(model);
    if (refusal.isPresent()) {
      throw new InvalidInputException("solver", refusal.get());
    }
    return new TwoScalePolicy(model, Sweep.solve(new Reduction(model)));
  }

  @Override
  public Optional<String> refusal(Model model) {
    if (model.instrumentCount() > 2) {
      return Optional.of(
          "two-scale takes one underlying and its hedge, and this model has "
              + (model.instrumentCount() + " instruments")
              + REMEDY);
    }
    long quotedUnderlyings =
        model.flows().stream()
            .mapToInt(flow -> model.dynamics().underlying(flow.instrument()))
            .distinct()
            .count();
    return quotedUnderlyings > 1
        ? Optional.of(
            "two-scale takes one underlying, and clients trade two in this model" + REMEDY)
        : Optional.empty();
  }
}
