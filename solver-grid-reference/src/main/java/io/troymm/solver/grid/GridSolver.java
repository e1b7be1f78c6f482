package io.troymm.solver.grid;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.api.State;
import io.troymm.solver.Feature;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.grid.diagnostics.MemoryEstimate;
import io.troymm.solver.grid.linear.Workers;
import io.troymm.solver.grid.mesh.Scales;
import io.troymm.solver.grid.scheme.Controls;
import io.troymm.solver.grid.scheme.Quoting;
import io.troymm.solver.internal.SolverAdvice;
import java.util.Optional;
import java.util.Set;

/**
 * Solves the full HJB equation of a {@link Model} by finite differences, with the exact
 * Hamiltonians, and values any other policy in the same way. Immutable and thread-safe.
 *
 * <p>The axes and their ranges come from the model. Every result is computed on three meshes and
 * comes with an {@linkplain Estimate error}. No digit depends on the number of threads. A solve
 * stops with a {@link io.troymm.api.ComputationException} if its thread is interrupted.
 */
public final class GridSolver implements Solver {
  private static final int MAX_DIMENSION = 4;

  private final GridPreset preset;
  private final int threads;

  private GridSolver(GridPreset preset, int threads) {
    this.preset = preset;
    this.threads = threads;
  }

  /** Returns a solver that uses every core, through the common fork-join pool. */
  public static GridSolver of(GridPreset preset) {
    return new GridSolver(preset, Runtime.getRuntime().availableProcessors());
  }

  /** Returns this solver on at most so many threads. With 1, it runs on the caller's alone. */
  public GridSolver withThreads(int count) {
    if (count < 1) {
      throw new InvalidInputException("threads", "is " + count + "; it must be at least 1");
    }
    return new GridSolver(preset, Math.min(count, 256));
  }

  /** Returns how fine the grid is. */
  public GridPreset preset() {
    return preset;
  }

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.MARKOUTS, Feature.KERNELS_BY_SIZE, Feature.RUNNING_PENALTY);
  }

  @Override
  public GridPolicy solve(Model model) {
    return solve(model, Progress.NONE);
  }

  @Override
  public GridPolicy solve(Model model, Progress progress) {
    return solveAround(model, model.flat(), progress);
  }

  @Override
  public GridPolicy solveAround(Model model, State state, Progress progress) {
    if (!state.layout().equals(model.layout())) {
      throw new InvalidInputException(
          state + " belongs to another model; start from this model's flat()");
    }
    Scales scales = admit(model, state);
    Controls.Factory best = Controls.optimal(model, Quoting.optimal(model));
    return new GridPolicy(
        model, refinement(model, scales, best, progress, "Solving on the grid").run(state));
  }

  /**
   * Returns what a policy is really worth; see {@link #certaintyEquivalent(Model, Policy,
   * Progress)}.
   */
  public Estimate certaintyEquivalent(Model model, Policy policy) {
    return certaintyEquivalent(model, policy, Progress.NONE);
  }

  /**
   * Returns the certainty equivalent of following a policy from a flat book to the model's horizon.
   * Under a running penalty it returns that objective instead.
   *
   * <p>The policy may have been solved for other parameters, such as another γ, but it must have
   * the model's instruments, factors and rungs, and at least its horizon. It is asked about states
   * far beyond the usual ones. An offset of +∞ withdraws a quote.
   *
   * @throws InvalidInputException if the policy does not fit the model, or the grid is too large
   * @throws io.troymm.api.ComputationException if no finite value was found
   */
  public Estimate certaintyEquivalent(Model model, Policy policy, Progress progress) {
    if (!policy.layout().equals(model.layout())) {
      throw new InvalidInputException(
          "policy", "has " + policy.layout() + "; the model has " + model.layout());
    }
    if (policy.horizon() < model.horizon()) {
      throw new InvalidInputException(
          "policy",
          "ends after " + policy.horizon() + " days; the model's horizon is " + model.horizon());
    }
    Scales scales = admit(model, model.flat()).forPolicy(model, policy);
    return refinement(model, scales, Controls.fixed(model, policy), progress, "Valuing the policy")
        .run(model.flat())
        .estimate();
  }

  @Override
  public Optional<String> refusal(Model model) {
    try {
      admit(model, model.flat());
      return Optional.empty();
    } catch (InvalidInputException e) {
      return Optional.ofNullable(e.getMessage());
    }
  }

  private Scales admit(Model model, State cover) {
    if (model.dimension() > MAX_DIMENSION) {
      throw new InvalidInputException(
          "the grid takes at most "
              + MAX_DIMENSION
              + " positions and factors, and this model has "
              + model.dimension()
              + "; use the solver "
              + SolverAdvice.bestFast(model)
              + ", and judge policies by simulation");
    }
    Scales scales = new Scales(model, cover.toVector());
    MemoryEstimate.of(model, scales, Refinement.resolution(preset, scales), 1).require();
    return scales;
  }

  private Refinement refinement(
      Model model, Scales scales, Controls.Factory controls, Progress progress, String task) {
    double resolution = Refinement.resolution(preset, scales);
    return new Refinement(
        model, scales, controls, resolution, new Workers(threads), progress, task);
  }
}
