package io.troymm.solver.grid.scheme;

import io.troymm.api.Policy;
import io.troymm.solver.Model;
import io.troymm.solver.grid.linear.Workers;
import io.troymm.solver.grid.mesh.Mesh;
import java.util.function.DoubleConsumer;

/**
 * What the dealer does on one mesh: the only part of the equation in which the optimum and a fixed
 * policy differ.
 *
 * @param optimising whether the hedges respond to θ
 * @param clock is told the time, in days from the start, before each step is solved
 */
public record Controls(Quoting quoting, Hedging hedging, boolean optimising, DoubleConsumer clock) {
  /** Sets the controls up on each mesh of a refinement. */
  @FunctionalInterface
  public interface Factory {
    /** The widening is 1, or the factor by which an edge check has stretched the mesh. */
    Controls on(Mesh mesh, double widening, Workers workers);
  }

  /** The best hedges, with quotes as given. */
  public static Factory optimal(Model model, Quoting quoting) {
    return (mesh, widening, workers) -> {
      GodunovHedgeFlux[] hedges = new GodunovHedgeFlux[workers.count()];
      for (int worker = 0; worker < hedges.length; worker++) {
        hedges[worker] = new GodunovHedgeFlux(model, mesh);
      }
      return new Controls(
          quoting,
          (worker, line, slopes, earnings, velocities) ->
              hedges[worker].addEarnings(line, slopes, earnings, velocities),
          true,
          time -> {});
    };
  }

  public static Factory fixed(Model model, Policy policy) {
    return (mesh, widening, workers) -> {
      SampledPolicy sampled = new SampledPolicy(model, policy, mesh, widening, workers);
      return new Controls(sampled, sampled, false, sampled::sampleAt);
    };
  }
}
