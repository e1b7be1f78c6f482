package io.troymm.benchmarks;

import io.troymm.calibration.SyntheticMarket;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.KalmanFilter;
import io.troymm.dynamics.nestedou.NestedOu;
import io.troymm.marketdata.PriceSeries;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The cost of one row in a pass of the nested-OU likelihood. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(LikelihoodBenchmark.ROWS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class LikelihoodBenchmark {
  static final int ROWS = 20_000;
  private static final double NOISE = 0.8;
  private static final double MINUTE = 1.0 / 1440;

  /** Bars are a minute apart. Ticks have a new step on every row, so no transition is reused. */
  @Param({"bars", "ticks"})
  public String spacing;

  private final Dynamics dynamics =
      NestedOu.builder(140, 9, 8).mean(3, 0.2).correlation("spot", "efp", -0.1).build();
  private final EjmlKalmanFilter baseline = new EjmlKalmanFilter(dynamics, NOISE);
  private final KalmanFilter plain = new KalmanFilter(dynamics);
  private final KalmanFilter withCarry =
      new KalmanFilter(
          Dynamics.builder()
              .include(dynamics, UnaryOperator.identity())
              .factor("level", 0)
              .factor("rate", 0)
              .build());
  private final double[] weights = {1, 0, 1, 0};
  private final double[] steps = new double[ROWS];
  private final double[] moves = new double[ROWS];
  private final double[] bases = new double[ROWS];

  /** Draws the rows, and checks that the two filters agree on them. */
  @Setup
  public void draw() {
    PriceSeries prices =
        SyntheticMarket.of(dynamics, 2000)
            .noise(NOISE)
            .draw(Instant.EPOCH, Duration.ofMinutes(ROWS + 1), Duration.ofMinutes(1), 1);
    Random random = new Random(1);
    for (int row = 0; row < ROWS; row++) {
      steps[row] = spacing.equals("bars") ? MINUTE : MINUTE * random.nextDouble(0.5, 1.5);
      moves[row] = 1e4 * Math.log(prices.spot(row + 1) / prices.spot(row));
      bases[row] = prices.basisBp(row + 1);
    }
    if (!(Math.abs(troy() - ejmlBaseline()) < 1e-5)) {
      throw new IllegalStateException(troy() + " differs from the baseline's " + ejmlBaseline());
    }
  }

  /** Spot and two factors, with a matrix exponential for each row. */
  @Benchmark
  public double ejmlBaseline() {
    return baseline.logLikelihood(steps, moves, bases);
  }

  /** The same likelihood. */
  @Benchmark
  public double troy() {
    plain.reset();
    for (int row = 0; row < ROWS; row++) {
      plain.advance(steps[row]);
      plain.observeMove(0, moves[row]);
      plain.observeFactor(0, bases[row], NOISE);
    }
    return plain.logLikelihood();
  }

  /** The pass as a calibration makes it, with two more states for carry. */
  @Benchmark
  public double troyWithCarry() {
    withCarry.reset();
    withCarry.widen(2, 1000);
    withCarry.widen(3, 100);
    weights[3] = 0;
    for (int row = 0; row < ROWS; row++) {
      withCarry.advance(steps[row]);
      withCarry.observeMove(0, moves[row]);
      weights[3] += steps[row];
      withCarry.observeSum(weights, bases[row], NOISE);
    }
    return withCarry.logLikelihood();
  }
}
