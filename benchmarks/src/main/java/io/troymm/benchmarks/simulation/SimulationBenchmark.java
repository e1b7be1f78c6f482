package io.troymm.benchmarks.simulation;

import io.troymm.api.Policy;
import io.troymm.fixtures.Models;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.RiccatiSolver;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The time for each one-hour gold path under the Riccati policy. {@link StepBias} has the biases.
 */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 1)
@Measurement(iterations = 4)
@Fork(1)
public class SimulationBenchmark {
  private static final int PATHS = 20_000;

  /** The baseline's time is in proportion to its paths, and 20,000 would take minutes. */
  private static final int BASELINE_PATHS = 2_000;

  private final Model model = Models.gold();
  private final Policy policy = new RiccatiSolver().solve(model);

  @Benchmark
  @OperationsPerInvocation(PATHS)
  public double oneThread() {
    return simulate(1);
  }

  @Benchmark
  @OperationsPerInvocation(PATHS)
  public double twoThreads() {
    return simulate(2);
  }

  @Benchmark
  @OperationsPerInvocation(BASELINE_PATHS)
  public double baselineFixedStep() {
    Sampling sampling = new Sampling(BASELINE_PATHS, 1, 1);
    FixedStepLoop loop = new FixedStepLoop(model, policy, 0.1);
    double sum = 0;
    for (int path = 0; path < BASELINE_PATHS; path++) {
      loop.runPath(sampling.random(path, 0));
      sum += loop.pnl + loop.variance;
    }
    return sum;
  }

  private double simulate(int threads) {
    Simulation simulation = Simulation.of(model, new Sampling(PATHS, 1, threads));
    return simulation.run(policy).certaintyEquivalent().value();
  }
}
