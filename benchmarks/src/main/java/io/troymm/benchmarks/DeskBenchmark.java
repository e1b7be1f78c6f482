package io.troymm.benchmarks;

import io.troymm.dealer.Dealer;
import io.troymm.dealer.Ladder;
import io.troymm.dealer.Status;
import io.troymm.desk.Desk;
import io.troymm.desk.Strategy;
import io.troymm.solver.DeskTerms;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.RiccatiSolver;
import io.troymm.solver.twoscale.TwoScaleSolver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * From a new spot and futures price to twelve gold prices: through a bare dealer, and through a
 * desk with its guards, limits, log and journal. The journal is in the temporary folder.
 */
@State(Scope.Thread)
@BenchmarkMode({Mode.AverageTime, Mode.SampleTime})
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(2)
public class DeskBenchmark {
  private static final int TICKS = 4096;
  private static final double POSITION = 700;

  /** The desk tracks volatility, and it alone trades {@code two-scale} in its version for lots. */
  @Param({"riccati", "two-scale"})
  public String solver;

  private final long[] steps = new long[TICKS];
  private final double[] spots = new double[TICKS];
  private final double[] futures = new double[TICKS];
  private Dealer dealer;
  private Ladder ladder;
  private Path folder;
  private Desk desk;
  private int tick;
  private long time = Instant.parse("2026-03-03T09:00:00Z").getEpochSecond() * 1_000_000_000L;

  /** Draws ticks about 10 ms apart, none of which a guard holds back. */
  public DeskBenchmark() {
    Random random = new Random(1);
    for (int t = 0; t < TICKS; t++) {
      steps[t] = 1 + (long) (1e7 * random.nextExponential());
      spots[t] = 2050 + 0.05 * random.nextGaussian();
      futures[t] = spots[t] * (1 + (22 + 0.5 * random.nextGaussian()) * 1e-4);
    }
  }

  /** Opens the desk, and lets it confirm its first prices. */
  @Setup
  public void open() throws IOException {
    Model gold =
        DealerBenchmark.gold().toBuilder()
            .desk(DeskTerms.DEFAULT.withVolatilityTracking(true))
            .build();
    Strategy strategy =
        Strategy.of(
            gold, solver.equals("riccati") ? new RiccatiSolver() : new TwoScaleSolver(), "");
    dealer = Dealer.of(gold, strategy.policy(), Duration.ofSeconds(10));
    dealer.setPosition(0, POSITION);
    ladder = dealer.newLadder();
    folder = Files.createTempDirectory("troy-desk");
    desk = Desk.builder(strategy).journal(folder.resolve("journal")).open();
    desk.setPosition(0, POSITION);
    for (int t = 0; t < TICKS; t++) {
      desk();
    }
  }

  /** Deletes the files of the journal that are finished, as a host's archiving would. */
  @TearDown(Level.Iteration)
  public void archive() throws IOException {
    if (desk.report().instruments().stream().anyMatch(one -> one.priceStatus() != Status.OK)) {
      throw new IllegalStateException("a withdrawn ladder is no measure of a live one");
    }
    for (int segment = 1; segment < 1000; segment++) {
      if (Files.exists(folder.resolve("journal." + (segment + 1)))) {
        Files.deleteIfExists(folder.resolve("journal." + segment));
      }
    }
  }

  /** Closes the desk, and deletes what is left. */
  @TearDown
  public void close() throws IOException {
    desk.close();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(folder);
  }

  /** Shows what reading the clock, and the host's interruptions, add to the percentiles. */
  @Benchmark
  public long emptyLoop() {
    tick = (tick + 1) % TICKS;
    time += steps[tick];
    return time;
  }

  /** The dealer alone. */
  @Benchmark
  public Ladder bareDealer() {
    long now = emptyLoop();
    dealer.onPrice(now, 0, spots[tick]);
    dealer.onPrice(now, 1, futures[tick]);
    dealer.quote(now, ladder);
    return ladder;
  }

  /** The desk. */
  @Benchmark
  public Ladder desk() {
    long now = emptyLoop();
    desk.onPrice(now, 0, spots[tick]);
    desk.onPrice(now, 1, futures[tick]);
    desk.quote(now, ladder);
    return ladder;
  }
}
