package io.troymm.benchmarks.solvers;

import io.troymm.api.Policy;
import io.troymm.fixtures.Models;
import io.troymm.solver.riccati.RiccatiSolver;
import io.troymm.solver.twoscale.TwoScaleSolver;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The gold ladder and hedge rates of two-scale beside Riccati's, in a new state on every call. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class TwoScaleLadderBenchmark {
  private static final int STATES = 1024;

  /** Whether the time is spread over the horizon, or is 0, where a live dealer stays. */
  @Param({"false", "true"})
  public boolean later;

  private final Policy twoScale = new TwoScaleSolver().solve(Models.gold());
  private final Policy riccati = new RiccatiSolver().solve(Models.gold());
  private final double[][] states = new double[STATES][];
  private final double[] offsets = new double[12];
  private final double[] rates = new double[2];
  private int cursor;

  /** Draws the states. */
  public TwoScaleLadderBenchmark() {
    Random random = new Random(1);
    Arrays.setAll(states, s -> draw(random));
  }

  /** The ladder from the table of slopes. */
  @Benchmark
  public double[] twoScale() {
    return ladder(twoScale);
  }

  /** The ladder from a quadratic. */
  @Benchmark
  public double[] baselineRiccati() {
    return ladder(riccati);
  }

  private double[] ladder(Policy policy) {
    cursor = (cursor + 1) % STATES;
    double time = later ? policy.horizon() * (cursor + 1) / STATES : 0;
    policy.controls(time, states[cursor], offsets, rates);
    return offsets;
  }

  private static double[] draw(Random random) {
    double net = 1000 * random.nextGaussian();
    double futures = 2000 * random.nextGaussian();
    return new double[] {net - futures, futures, 2 * random.nextGaussian()};
  }
}
