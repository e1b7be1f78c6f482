package io.troymm.benchmarks.simulation;

import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.fixtures.Models;
import io.troymm.simulation.Estimate;
import io.troymm.simulation.Part;
import io.troymm.simulation.Performance;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.RiccatiSolver;
import java.util.Locale;

/**
 * Prints the bias of both sides of {@link SimulationBenchmark}, in bp·oz, against steps four times
 * shorter than the simulator's.
 *
 * <p>The baseline's bias at 0.1 s would be lost in the noise of any affordable run. It is of first
 * order, so it is measured at longer steps and divided down.
 */
public final class StepBias {
  private static final double BASELINE_STEP = 0.1;

  private StepBias() {}

  /** Takes the number of paths, 100,000 by default. */
  public static void main(String[] args) {
    Sampling sampling = Sampling.of(args.length > 0 ? Long.parseLong(args[0]) : 100_000, 1);
    Model model = Models.gold();
    Policy policy = new RiccatiSolver().solve(model);
    Simulation simulation = Simulation.of(model, sampling);
    Performance exact = simulation.refined(4).run(policy);
    Performance standard = simulation.run(policy);
    print(
        "simulator",
        standard.pnlMean().minus(exact.pnlMean()),
        standard.certaintyEquivalent().minus(exact.certaintyEquivalent()),
        1);
    for (double seconds : new double[] {2, 1}) {
      print(
          "baseline at 0.1 s, from " + seconds + " s",
          baseline(model, policy, sampling, seconds, 0).pnlMean().minus(exact.pnlMean()),
          baseline(model, policy, sampling, seconds, model.riskAversion() / 2)
              .certaintyEquivalent()
              .minus(exact.certaintyEquivalent()),
          BASELINE_STEP / seconds);
    }
  }

  /** Measures the baseline's P&amp;L, less a charge for each unit of its spot variance. */
  private static Performance baseline(
      Model model, Policy policy, Sampling sampling, double seconds, double charge) {
    return Performance.measure(
        model,
        sampling,
        () -> {
          FixedStepLoop loop = new FixedStepLoop(model, policy, seconds);
          return (path, outcome) -> {
            loop.runPath(sampling.random(path, 0));
            outcome.add(Part.SPREAD, loop.pnl - charge * loop.variance);
          };
        },
        Progress.NONE);
  }

  private static void print(String name, Estimate mean, Estimate equivalent, double scale) {
    System.out.printf(
        Locale.ROOT,
        "%-30s mean %6.2f +- %4.2f   certainty equivalent %6.2f +- %4.2f%n",
        name,
        scale * mean.value(),
        scale * mean.standardError(),
        scale * equivalent.value(),
        scale * equivalent.standardError());
  }
}
