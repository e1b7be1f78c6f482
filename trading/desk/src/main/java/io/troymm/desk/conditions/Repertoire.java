package io.troymm.desk.conditions;

import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.desk.Strategy;
import io.troymm.solver.GreedyPolicy;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import java.lang.ref.SoftReference;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;

/**
 * A strategy's policies as they are traded, one for each of the conditions that have been met.
 * Desks with one strategy, such as those of a backtest's paths, share them. Thread-safe.
 */
public final class Repertoire {
  private static final int KEPT = 256;
  private static final Map<Strategy, Repertoire> SHARED =
      Collections.synchronizedMap(new WeakHashMap<>());

  /**
   * What came of a solve.
   *
   * @param policy is missing if the solver failed
   * @param failure says why it failed; or, with a policy, why that knows nothing of the lots
   */
  public record Solved(
      Conditions conditions, Optional<Policy> policy, Optional<RuntimeException> failure) {}

  private final Model model;
  private final Optional<Solver> solver;
  private final Solved own;

  /** In order of use, and guarded by itself. */
  private final Map<Conditions, Solved> others = new LinkedHashMap<>(16, 0.75f, true);

  /** Those that simulations have met, for as long as there is memory to spare. */
  private final Map<Conditions, SoftReference<Solved>> simulated = new ConcurrentHashMap<>();

  private Repertoire(Strategy strategy) {
    model = strategy.model();
    solver = strategy.solver();
    own = asTraded(Conditions.of(model), strategy.policy());
  }

  /**
   * Returns a strategy's repertoire.
   *
   * @throws InvalidInputException if it is to track volatility, and has no solver
   */
  public static Repertoire of(Strategy strategy) {
    if (strategy.model().desk().tracksVolatility() && strategy.solver().isEmpty()) {
      throw new InvalidInputException(
          "desk.track_volatility", "is true, so the strategy needs a solver; use Strategy.of");
    }
    Repertoire known = SHARED.get(strategy);
    if (known == null) {
      known = new Repertoire(strategy);
      SHARED.put(strategy, known);
    }
    return known;
  }

  /** Returns the policy for the model's own conditions. */
  public Solved own() {
    return own;
  }

  /** Returns the policy for some conditions, and solves for it unless that was done lately. */
  public Solved solve(Conditions conditions) {
    if (conditions.equals(own.conditions())) {
      return own;
    }
    synchronized (others) {
      Solved known = others.get(conditions);
      if (known != null) {
        return known;
      }
    }
    Solved solved = solveAfresh(conditions);
    synchronized (others) {
      others.put(conditions, solved);
      if (others.size() > KEPT) {
        others.remove(others.keySet().iterator().next());
      }
    }
    return solved;
  }

  /**
   * Returns the same for a simulation. Every path of a backtest meets the same conditions in turn,
   * and in a book they are far more than a live desk keeps.
   */
  public Solved solveForManyPaths(Conditions conditions) {
    SoftReference<Solved> kept = simulated.get(conditions);
    Solved solved = kept == null ? null : kept.get();
    if (solved == null) {
      solved = solve(conditions);
      simulated.put(conditions, new SoftReference<>(solved));
    }
    return solved;
  }

  private Solved solveAfresh(Conditions conditions) {
    try {
      Solver given =
          solver.orElseThrow(() -> new InvalidInputException("the strategy has no solver"));
      return asTraded(conditions, given.solve(conditions.applyTo(model)));
    } catch (RuntimeException e) {
      String message =
          ("no policy was found for the volatilities " + conditions.volatilities())
              + (" and "
                  + conditions.flowScale()
                  + " times the flow, so the desk goes on with the one that it has: ");
      return new Solved(
          conditions,
          Optional.empty(),
          Optional.of(new ComputationException(message + e.getMessage(), e)));
    }
  }

  private Solved asTraded(Conditions conditions, Policy policy) {
    try {
      boolean mayKnowLots = policy.layout().equals(model.layout());
      Policy traded =
          mayKnowLots && policy instanceof GreedyPolicy greedy ? greedy.asTraded(model) : policy;
      return new Solved(conditions, Optional.of(traded), Optional.empty());
    } catch (ComputationException e) {
      String message = "the continuous policy is being rounded to lots: " + e.getMessage();
      return new Solved(
          conditions, Optional.of(policy), Optional.of(new ComputationException(message, e)));
    }
  }
}
