package io.troymm.solver.twoscale;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.api.State;
import io.troymm.solver.Feature;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.internal.SolverAdvice;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A near-optimal policy for any number of underlyings, each with or without a derivative, and with
 * any dynamics, kernels and costs.
 *
 * <p>Net risk relaxes in seconds, and the value has a near kink in it that no quadratic can follow.
 * Everything else, the basis position and any number of factors, moves in minutes and matters
 * through one number: the shadow price of the basis position. The solver keeps those two
 * coordinates, and on a small mesh over them solves for what the exact Hamiltonians add to the
 * Riccati value. Where the Hamiltonians are quadratic, it returns the Riccati policy.
 *
 * <p>In a book each underlying is solved in that way. The book's Riccati value joins their
 * quadratic parts, and each kink is shifted by the risk that the other underlyings hold.
 */
public final class TwoScaleSolver implements Solver {

  /** Creates the solver. */
  public TwoScaleSolver() {}

  @Override
  public Policy solve(Model model) {
    return solve(model, Progress.NONE);
  }

  @Override
  public Policy solve(Model model, Progress progress) {
    return solveAround(model, model.flat(), progress);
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
    double[] covered = state.toVector();
    return new TwoScalePolicy(
        model,
        fitsTwoCoordinates(model)
            ? new BookValue(List.of(Underlying.solve(model, model, covered)), Optional.empty())
            : BookDecomposition.solve(model, covered, progress));
  }

  @Override
  public Optional<String> refusal(Model model) {
    return SolverAdvice.beyondTwoScale(model)
        .map(
            underlying ->
                "two-scale takes at most one derivative of each underlying, and "
                    + underlying
                    + " has more; use the solver riccati-consistent");
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.MARKOUTS, Feature.KERNELS_BY_SIZE, Feature.RUNNING_PENALTY);
  }

  /**
   * An underlying whose only hedge is another underlying is solved whole, as if that were its
   * derivative.
   */
  private static boolean fitsTwoCoordinates(Model model) {
    return model.instrumentCount() <= 2
        && model.flows().stream()
                .mapToInt(flow -> model.dynamics().underlying(flow.instrument()))
                .distinct()
                .count()
            == 1;
  }
}
