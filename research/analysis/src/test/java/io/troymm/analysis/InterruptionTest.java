package io.troymm.analysis;

import static io.troymm.analysis.Examples.GOLD;
import static io.troymm.analysis.Examples.PLUGINS;
import static io.troymm.analysis.Examples.RICCATI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.troymm.api.ComputationException;
import io.troymm.api.Progress;
import io.troymm.config.Plugins;
import io.troymm.fixtures.SolverStandIn;
import io.troymm.simulation.Sampling;
import io.troymm.solver.Solver;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InterruptionTest {
  private final AtomicInteger solves = new AtomicInteger();

  @Test
  void aSweepStopsItsRunningCaseAndKeepsOnlyTheFinishedOnes(@TempDir Path folder)
      throws IOException {
    Thread host = Thread.currentThread();
    AtomicBoolean wasStopped = new AtomicBoolean();
    Solver stallsInTheThirdCase =
        model -> {
          if (solves.incrementAndGet() == 3) {
            host.interrupt();
            try {
              Thread.sleep(20_000);
            } catch (InterruptedException e) {
              wasStopped.set(true);
              throw new ComputationException("stopped", e);
            }
          }
          return RICCATI.solve(model);
        };
    Sweep sweep =
        Sweep.builder(GOLD, with(stallsInTheThirdCase))
            .vary("hedge.spot.psi=0.1:0.5:5")
            .solvers(List.of("mine"))
            .sampling(new Sampling(4, 1, 1))
            .build();
    Path csv = folder.resolve("out.csv");

    try (SweepRun run = sweep.open(csv)) {
      assertInterrupted(() -> run.finish(Progress.NONE));
    }

    assertThat(wasStopped).isTrue();
    assertThat(solves).hasValue(3);
    assertThat(csv).doesNotExist();
    try (SweepRun run = sweep.open(csv)) {
      assertThat(run.resumedCases()).isEqualTo(2);
      assertThat(run.finish(Progress.NONE).failedRows()).isZero();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"zones", "risk-aversion"})
  void aSolveThatIsInterruptedEndsTheStudiesAndIsNoOutcome(String study) {
    Solver interruptedAfterTheFirst =
        model -> {
          if (solves.incrementAndGet() > 1) {
            Thread.currentThread().interrupt();
            throw new ComputationException("stopped");
          }
          return RICCATI.solve(model);
        };
    Studies studies =
        Studies.of(GOLD, with(interruptedAfterTheFirst))
            .solver("mine")
            .sampling(Sampling.of(2, 1))
            .only(List.of(study));

    assertInterrupted(() -> studies.run(Progress.NONE));

    assertThat(solves).hasValue(2);
  }

  @Test
  void theOneLongPathStopsOnItsWay() {
    AtomicInteger reports = new AtomicInteger();
    Progress interrupting =
        (task, fraction) -> {
          if (task.equals("distribution")) {
            reports.incrementAndGet();
            Thread.currentThread().interrupt();
          }
        };
    Studies studies = Studies.of(GOLD, PLUGINS).only(List.of("distribution")).longRunDays(2);

    assertInterrupted(() -> studies.run(interrupting));

    assertThat(reports).hasValue(1);
  }

  private static Plugins with(Solver solver) {
    return PLUGINS.with(new SolverStandIn("mine", true, solver));
  }

  private static void assertInterrupted(ThrowingCallable call) {
    boolean staysInterrupted;
    try {
      assertThatExceptionOfType(ComputationException.class)
          .isThrownBy(call)
          .withMessageContaining("interrupted");
    } finally {
      staysInterrupted = Thread.interrupted();
    }
    assertThat(staysInterrupted).isTrue();
  }
}
