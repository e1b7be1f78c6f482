package io.troymm.desk;

import io.troymm.api.Policy;
import io.troymm.solver.Model;

/**
 * What a desk runs.
 *
 * @param model gives the dynamics, ticks, lots, guards and limits
 * @param policy was solved for that model
 * @param source is what a journal keeps, so that a replay can make the model and the policy again.
 *     For {@code troy replay} it is the text of the model file, which names the solver. It is empty
 *     if there is none.
 * @since 0.2.0
 */
public record Strategy(Model model, Policy policy, String source) {
  /** Creates a strategy with no source. */
  public Strategy(Model model, Policy policy) {
    this(model, policy, "");
  }
}
