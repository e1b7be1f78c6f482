package io.troymm.solver.grid;

import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.api.State;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.contract.SolverWarnings;
import io.troymm.solver.grid.diagnostics.PolicyComparison;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How far some solvers' policies are from the true optimum, and what that costs. Immutable. */
public final class Validation {
  private final GridPreset preset;
  private final GridPolicy optimal;
  private final List<State> visitedStates;
  private final List<HedgeThreshold> hedgeThresholds;
  private final List<Assessment> assessments = new ArrayList<>();
  private final Map<String, String> refusals = new LinkedHashMap<>();
  private final Map<String, String> failures = new LinkedHashMap<>();

  private final Map<String, List<String>> warnings = new HashMap<>();

  private Validation(
      Model model, GridSolver grid, Map<String, ? extends Solver> solvers, Progress progress) {
    preset = grid.preset();
    optimal = grid.solve(model, progress);
    PolicyComparison comparison = new PolicyComparison(optimal);
    visitedStates = comparison.states();
    hedgeThresholds = comparison.hedgeThresholds(optimal);
    solvers.forEach((name, solver) -> assess(name, solver, grid, comparison, progress));
  }

  /**
   * Finds the optimum on a grid, and values each solver's policy on the same grid. One solver that
   * refuses the model or fails does not stop the others.
   *
   * @param solvers by name, in the order in which to report them
   * @throws InvalidInputException if the model is outside the grid's reach
   * @throws ComputationException if the optimum was not found
   */
  public static Validation run(
      Model model, GridSolver grid, Map<String, ? extends Solver> solvers, Progress progress) {
    return new Validation(model, grid, solvers, progress);
  }

  private void assess(
      String name, Solver solver, GridSolver grid, PolicyComparison comparison, Progress progress) {
    Optional<String> refusal = solver.refusal(model());
    if (refusal.isPresent()) {
      refusals.put(name, refusal.get());
      return;
    }
    try {
      boolean isReference = solver instanceof GridSolver other && other.preset() == grid.preset();
      Policy policy = isReference ? optimal : solver.solve(model(), progress);
      Estimate value =
          grid.certaintyEquivalent(
              model(), policy, (task, fraction) -> progress.report("Valuing " + name, fraction));
      warnings.put(name, SolverWarnings.all(model(), solver, policy));
      assessments.add(
          new Assessment(
              name,
              policy,
              value,
              optimum(),
              comparison.quoteErrors(policy),
              comparison.hedgeThresholds(policy)));
    } catch (ComputationException | InvalidInputException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw e;
      }
      failures.put(name, String.valueOf(e.getMessage()));
    }
  }

  /** Returns the model. */
  public Model model() {
    return optimal.model();
  }

  /**
   * Returns how fine the grid was.
   *
   * @since 0.2.0
   */
  public GridPreset preset() {
    return preset;
  }

  /** Returns the greatest value of the model's objective that any policy reaches. */
  public Estimate optimum() {
    return optimal.optimum();
  }

  /** Returns the policy that reaches it. */
  public GridPolicy optimalPolicy() {
    return optimal;
  }

  /** Returns where the optimal policy starts each of the model's hedges. */
  public List<HedgeThreshold> hedgeThresholds() {
    return hedgeThresholds;
  }

  /** Returns a seeded sample of the optimal dealer's states, evenly spread over the horizon. */
  public List<State> visitedStates() {
    return visitedStates;
  }

  /** Returns the solvers whose policies were valued. */
  public List<Assessment> assessments() {
    return Collections.unmodifiableList(assessments);
  }

  /**
   * Returns what a solver that was valued ignores of the model, and where it quotes a larger size
   * tighter than a smaller one.
   *
   * @since 0.2.0
   */
  public List<String> warnings(String solver) {
    return List.copyOf(warnings.getOrDefault(solver, List.of()));
  }

  /** Returns, by solver, why the model is outside its reach. */
  public Map<String, String> refusals() {
    return Collections.unmodifiableMap(refusals);
  }

  /** Returns, by solver, why it found no policy or its policy has no value. */
  public Map<String, String> failures() {
    return Collections.unmodifiableMap(failures);
  }
}
