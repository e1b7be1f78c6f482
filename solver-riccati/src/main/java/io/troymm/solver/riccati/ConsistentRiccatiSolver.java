package io.troymm.solver.riccati;

import io.troymm.solver.Feature;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.internal.TerminalPenalties;
import io.troymm.solver.riccati.system.ConsistentFit;
import io.troymm.solver.riccati.system.RiccatiSolution;
import java.util.List;
import java.util.Set;

/**
 * The quadratic approximation with self-consistent curvatures, for any model.
 *
 * <p>{@link RiccatiSolver} expands each Hamiltonian at zero and ignores the spreads of hedges. This
 * solver fits each quadratic over the prices that its own policy meets, so a hedge that is idle
 * most of the time counts for little. The value is still quadratic, and quotes cost the same.
 */
public final class ConsistentRiccatiSolver implements Solver {
  private static final double TOLERANCE = 1e-6;

  /** Creates the solver. */
  public ConsistentRiccatiSolver() {}

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.MARKOUTS, Feature.KERNELS_BY_SIZE, Feature.RUNNING_PENALTY);
  }

  @Override
  public RiccatiPolicy solve(Model model) {
    return new RiccatiPolicy(
        model,
        new RiccatiSolution(ConsistentFit.of(model, TOLERANCE).system()),
        state -> List.of(warning(model)));
  }

  /** The fit takes every price as normal, and nothing within it tells when that is far out. */
  private static String warning(Model model) {
    boolean hasPenalty = TerminalPenalties.anyIn(model);
    return "riccati-consistent's own value is not to be trusted: "
        + (hasPenalty
            ? "with a terminal penalty it can be many times too high"
            : "it can be out by well over 10%")
        + "; simulate gives the true worth";
  }
}
