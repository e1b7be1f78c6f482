package io.troymm.solver;

import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.api.State;
import java.util.Optional;
import java.util.Set;

/** Finds a policy for a model. Immutable and thread-safe. */
@FunctionalInterface
public interface Solver {
  /**
   * Returns the policy.
   *
   * @throws io.troymm.api.InvalidInputException if the model is outside this solver's reach
   * @throws io.troymm.api.ComputationException if no solution was found
   */
  Policy solve(Model model);

  /** Returns the policy, and reports progress if finding it takes long. */
  default Policy solve(Model model, Progress progress) {
    return solve(model);
  }

  /**
   * Returns a policy that is accurate at a given state, however far from flat. Only a solver that
   * works on a bounded region needs to override this.
   */
  default Policy solveAround(Model model, State state, Progress progress) {
    return solve(model, progress);
  }

  /** Returns why a model is outside this solver's reach, and what to use instead, if it is. */
  default Optional<String> refusal(Model model) {
    return Optional.empty();
  }

  /**
   * Returns the features of a model that this solver allows for; by default none. On a model with
   * any other, the solver still runs, and the user is warned that it ignores that feature. List
   * them one by one, because later releases may add more.
   *
   * @since 0.2.0
   */
  default Set<Feature> features() {
    return Set.of();
  }
}
