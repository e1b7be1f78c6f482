package io.troymm.desk;

import io.troymm.api.Policy;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import java.util.Optional;

/**
 * What a desk runs.
 *
 * @param model gives the dynamics, ticks, lots, guards and limits
 * @param policy was solved for that model
 * @param solver solves the model again for another volatility or flow. A desk needs it to track
 *     volatility, and for {@link Desk#setVolatility} and {@link Desk#scaleFlow}.
 * @param source is what a journal keeps, so that a replay can make the rest again. For {@code troy
 *     replay} it is the text of the model file, which names the solver. It is empty if there is
 *     none.
 * @since 0.2.0
 */
public record Strategy(Model model, Policy policy, Optional<Solver> solver, String source) {
  /** Creates a strategy with no solver and no source. */
  public Strategy(Model model, Policy policy) {
    this(model, policy, Optional.empty(), "");
  }

  /** Solves a model, and returns its strategy. */
  public static Strategy of(Model model, Solver solver, String source) {
    return new Strategy(model, solver.solve(model), Optional.of(solver), source);
  }
}
