package io.troymm.benchmarks;

import io.troymm.api.Policy;
import io.troymm.fixtures.Models;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.RiccatiPolicy;
import io.troymm.solver.riccati.RiccatiSolver;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.hipparchus.analysis.solvers.BrentSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Twelve gold quotes and both hedge rates, in a state that is new on every call. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class LadderBenchmark {
  private static final int STATES = 1024;
  private static final double ALPHA = -0.8;
  private static final double BETA = 5;

  private final Model gold = Models.gold();
  private final RiccatiPolicy policy = new RiccatiSolver().solve(gold);
  private final Policy pluginPolicy =
      new RiccatiSolver()
          .solve(
              gold.toBuilder()
                  .tier(
                      Models.goldTier("default", "spot", d -> 1 / (1 + Math.exp(ALPHA + BETA * d))))
                  .build());
  private final BrentSolver brent = new BrentSolver(1e-7);
  private final double[][] states = new double[STATES][];
  private final double[][] reservationPrices = new double[STATES][12];
  private final double[] offsets = new double[12];
  private final double[] rates = new double[2];
  private int cursor;

  /** Draws the states, and works out their reservation prices for the baselines. */
  public LadderBenchmark() {
    Random random = new Random(1);
    double[] a = policy.a(0)[0];
    for (int s = 0; s < STATES; s++) {
      double futures = 2000 * random.nextGaussian();
      double[] x = {1000 * random.nextGaussian() - futures, futures, 2 * random.nextGaussian()};
      states[s] = x;
      double slope = -2 * (a[0] * x[0] + a[1] * x[1] + a[2] * x[2]);
      for (int f = 0; f < 12; f++) {
        Flow flow = gold.flows().get(f);
        reservationPrices[s][f] = a[0] * flow.size() - flow.side().sign() * slope;
      }
    }
  }

  /** The ladder at time 0, where a live dealer stays. */
  @Benchmark
  public double[] ladder() {
    policy.controls(0, states[next()], offsets, rates);
    return offsets;
  }

  /** The ladder for a plugin kernel that gives only f. */
  @Benchmark
  public double[] ladderForPluginKernel() {
    pluginPolicy.controls(0, states[next()], offsets, rates);
    return offsets;
  }

  /** The ladder inside the horizon, from the table over time. */
  @Benchmark
  public double[] ladderAtLaterTime() {
    int s = next();
    policy.controls(gold.horizon() * (s + 1) / STATES, states[s], offsets, rates);
    return offsets;
  }

  /** The yardstick: twelve exponentials. */
  @Benchmark
  public double[] baselineTwelveExponentials() {
    double[] p = reservationPrices[next()];
    for (int f = 0; f < 12; f++) {
      offsets[f] = Math.exp(p[f]);
    }
    return offsets;
  }

  /** Twelve offsets by Brent's method to 1e-7 bp, with the reservation prices given. */
  @Benchmark
  public double[] baselineBrent() {
    double[] prices = reservationPrices[next()];
    for (int f = 0; f < 12; f++) {
      double p = prices[f];
      double g = gold.riskAversion() * gold.flows().get(f).size();
      offsets[f] =
          brent.solve(
              200,
              d -> d - p - Math.log1p(g * (1 + Math.exp(-ALPHA - BETA * d)) / BETA) / g,
              p,
              Math.max(p, 0) + 1);
    }
    return offsets;
  }

  private int next() {
    cursor = (cursor + 1) % STATES;
    return cursor;
  }
}
