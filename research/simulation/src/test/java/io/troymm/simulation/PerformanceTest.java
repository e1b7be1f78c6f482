package io.troymm.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Progress;
import io.troymm.fixtures.Models;
import io.troymm.solver.Model;
import java.util.Arrays;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.CountDownLatch;
import java.util.function.Function;
import java.util.function.LongToDoubleFunction;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

class PerformanceTest {
  private static final Model MODEL = Models.gueant(1, 1, 1, 0.5, 1);

  @Test
  void aSmallSampleHasTheTextbookStatistics() {
    double[] pnl = {3, -1, 4, 1, 5};
    Performance result = measure(Sampling.of(5, 1), path -> pnl[(int) path]);
    double utility = Arrays.stream(pnl).map(x -> Math.exp(-0.5 * x)).average().orElseThrow();
    assertThat(result.pnlMean().value()).isCloseTo(2.4, within(1e-12));
    assertThat(result.pnlDeviation().value()).isCloseTo(Math.sqrt(5.8), within(1e-12));
    assertThat(result.pnlMean().standardError()).isCloseTo(Math.sqrt(5.8 / 5), within(1e-12));
    assertThat(result.sharpeRatio().value()).isCloseTo(2.4 / Math.sqrt(5.8), within(1e-12));
    assertThat(result.certaintyEquivalent().value())
        .isCloseTo(-2 * Math.log(utility), within(1e-12));
  }

  @Test
  void withNoAversionToSpeakOfTheCertaintyEquivalentIsTheMean() {
    Model neutral = MODEL.toBuilder().riskAversion(1e-20).build();
    PathSource source = (path, outcome) -> outcome.add(Part.SPREAD, (double) (path * 37 % 1000));
    Performance result =
        Performance.measure(neutral, Sampling.of(1000, 1), () -> source, Progress.NONE);
    assertThat(result.certaintyEquivalent().value()).isCloseTo(499.5, within(1e-9));
    assertThat(result.certaintyEquivalent().standardError())
        .isCloseTo(result.pnlMean().standardError(), within(1e-6));
  }

  /** 200 seeds give the true error to 5%. 700 paths make batches of unequal size. */
  @Test
  void standardErrorsMatchTheScatterOverSeeds() {
    List<Performance> results =
        LongStream.range(0, 200)
            .mapToObj(seed -> new Sampling(700, seed, 1))
            .map(sampling -> measure(sampling, path -> 1 + sampling.random(path, 0).nextGaussian()))
            .toList();
    for (Function<Performance, Estimate> statistic :
        List.<Function<Performance, Estimate>>of(
            Performance::pnlMean,
            Performance::pnlDeviation,
            Performance::certaintyEquivalent,
            Performance::sharpeRatio)) {
      List<Estimate> estimates = results.stream().map(statistic).toList();
      double mean = estimates.stream().mapToDouble(Estimate::value).sum() / 200;
      double scatter =
          estimates.stream().mapToDouble(e -> Math.pow(e.value() - mean, 2)).sum() / 199;
      double claimed = estimates.stream().mapToDouble(Estimate::standardError).sum() / 200;
      assertThat(claimed).isCloseTo(Math.sqrt(scatter), withinPercentage(15));
    }
  }

  @Test
  void hugeLossesDoNotOverflowAndAreFlagged() {
    Performance result = measure(Sampling.of(1000, 1), path -> path == 617 ? -1e9 : 1e9);
    assertThat(result.certaintyEquivalent().value())
        .isCloseTo(-1e9 + 2 * Math.log(1000), within(1e-5));
    assertThat(result.certaintyEquivalent().standardError()).isFinite().isGreaterThan(1e9);
    assertThat(result.warnings()).singleElement().asString().contains("about 1 of the 1000 paths");
  }

  @Test
  void pairingCancelsSharedNoise() {
    Sampling sampling = Sampling.of(1000, 1);
    Estimate base = measure(sampling, path -> sampling.random(path, 0).nextGaussian()).pnlMean();
    Estimate more =
        measure(sampling, path -> sampling.random(path, 0).nextGaussian() + 2).pnlMean();
    assertThat(more.minus(base).value()).isCloseTo(2, within(1e-12));
    assertThat(more.minus(base).standardError()).isLessThan(1e-10);
    assertThatThrownBy(() -> more.minus(measure(Sampling.of(9, 1), path -> 0).pnlMean()))
        .isInstanceOf(InvalidInputException.class);
  }

  @Test
  void progressRisesToOne() {
    Queue<Double> fractions = new ConcurrentLinkedQueue<>();
    Performance.measure(
        MODEL,
        new Sampling(70_001, 1, 1),
        () -> (path, outcome) -> {},
        (task, done) -> fractions.add(done));
    assertThat(List.copyOf(fractions)).isSorted().hasSizeGreaterThan(512).endsWith(1.0);
  }

  @Test
  void aFailureOnAnotherThreadReachesTheCallerAsItWas() {
    Thread caller = Thread.currentThread();
    CountDownLatch failed = new CountDownLatch(1);
    ComputationException failure = new ComputationException("no");
    LongToDoubleFunction pnl =
        path -> {
          if (!Thread.currentThread().equals(caller)) {
            failed.countDown();
            throw failure;
          }
          try {
            failed.await();
          } catch (InterruptedException e) {
            throw new AssertionError(e);
          }
          return 0;
        };
    assertThatThrownBy(() -> measure(new Sampling(1000, 1, 2), pnl)).isSameAs(failure);
  }

  @Test
  void anInterruptStopsTheRunAndIsKept() {
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> measure(Sampling.of(Sampling.MAX_PATHS, 1), path -> 0))
          .hasMessageContaining("interrupted");
    } finally {
      assertThat(Thread.interrupted()).isTrue();
    }
  }

  @Test
  void refusesWhatHasNoStatistics() {
    assertThatThrownBy(() -> measure(Sampling.of(1, 1), path -> 0))
        .hasMessageContaining("at least 2");
    assertThatThrownBy(() -> Sampling.of(Sampling.MAX_PATHS + 1, 1)).hasMessageContaining("paths");
    assertThatThrownBy(() -> new Sampling(10, 1, 0)).hasMessageContaining("threads");
    assertThatThrownBy(() -> measure(Sampling.of(9, 1), path -> path == 7 ? Double.NaN : 0))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("path 7");
  }

  private static Performance measure(Sampling sampling, LongToDoubleFunction pnl) {
    PathSource source = (path, outcome) -> outcome.add(Part.SPREAD, pnl.applyAsDouble(path));
    return Performance.measure(MODEL, sampling, () -> source, Progress.NONE);
  }
}
