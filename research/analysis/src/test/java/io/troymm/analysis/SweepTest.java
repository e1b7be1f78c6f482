package io.troymm.analysis;

import static io.troymm.analysis.Examples.GOLD;
import static io.troymm.analysis.Examples.PLUGINS;
import static io.troymm.analysis.Examples.RICCATI;
import static java.nio.file.attribute.PosixFilePermissions.fromString;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Progress;
import io.troymm.config.Plugins;
import io.troymm.fixtures.SolverStandIn;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
  private static final Sampling SAMPLING = new Sampling(4, 3, 1);

  private final AtomicInteger solves = new AtomicInteger();
  private Path csv;

  @BeforeEach
  void nameTheFile(@TempDir Path folder) {
    csv = folder.resolve("out.csv");
  }

  @Test
  void aRowIsTheSimulationOfItsCaseOrWhyThatFailed() throws IOException {
    SweepRun run = sweep("objective.risk_aversion=-1,1e-4").open(csv);
    SweepSummary summary = run.finish(Progress.NONE);
    assertThat(summary.rows()).isEqualTo(2);
    assertThat(summary.failedRows()).isEqualTo(1);
    assertThat(summary.toString()).startsWith("rows: 2, failed: 1, with warnings: ");
    Model model = GOLD.with("objective.risk_aversion=1e-4").model(PLUGINS);
    double mean = Simulation.of(model, SAMPLING).run(RICCATI.solve(model)).pnlMean().value();
    assertThat(Files.readAllLines(csv).get(1)).startsWith("1,-1,counted,failed,");
    assertThat(Files.readAllLines(csv).get(2)).startsWith("2,1e-4,counted,ok," + mean + ",");
    assertThat(Sweep.journalOf(csv)).doesNotExist();
    assertThatThrownBy(() -> run.finish(Progress.NONE)).isInstanceOf(IllegalStateException.class);
  }

  @Test
  void aStoppedSweepRunsOnlyItsMissingCases() throws IOException {
    Sweep sweep = sweep("hedge.spot.psi=0.1:0.5:5");
    stopAfterTheFirstCase(sweep);
    try (SweepRun run = sweep.open(csv)) {
      assertThat(run.resumedCases()).isEqualTo(1);
      assertThat(run.warnings()).isEmpty();
      assertThat(run.finish(Progress.NONE).rows()).isEqualTo(sweep.cases());
    }
    assertThat(solves).hasValue(5);
  }

  @Test
  void aValidationResumesWithoutASolverThatWasInstalledSince() throws IOException {
    stopAfterTheFirstCase(validation(PLUGINS));
    Sweep later = validation(PLUGINS.with(new SolverStandIn("added", true, RICCATI)));
    try (SweepRun run = later.open(csv)) {
      assertThat(run.resumedCases()).isEqualTo(1);
      assertThat(run.warnings()).singleElement().asString().startsWith("added is left out");
      assertThat(run.finish(Progress.NONE).failedRows()).isZero();
    }
    assertThat(csv).content().contains("2,0.2,riccati,ok,").doesNotContain(",added,");
  }

  @Test
  void anotherSweepsJournalIsRefusedUnlessRestarted() throws IOException {
    stopAfterTheFirstCase(sweep("hedge.spot.psi=0.1,0.2"));
    Sweep other = sweep("hedge.spot.psi=0.1,0.3");
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> other.open(csv))
        .withMessageContaining("another model or options");
    try (SweepRun run = other.restart(csv)) {
      assertThat(run.resumedCases()).isZero();
    }
  }

  @Test
  void aSweepWithNoValidCaseIsNotBuilt() {
    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> sweep("objective.risk_aversio=1,2"))
        .withMessageContaining("did you mean");
  }

  @Test
  void aPathThatCannotBeWrittenFailsBeforeAnyCase() throws IOException {
    Sweep sweep = sweep("hedge.spot.psi=0.1,0.2");
    Path lost = csv.resolveSibling("gone/out.csv");
    assertThatIOException()
        .isThrownBy(() -> sweep.restart(lost))
        .withMessage(lost + ": its folder does not exist");
    Files.createDirectory(csv);
    assertThatIOException()
        .isThrownBy(() -> sweep.open(csv))
        .withMessageStartingWith(csv + ": is a folder");
    assertThat(Sweep.journalOf(csv)).doesNotExist();
  }

  @ParameterizedTest
  @CsvSource({"rw-------, false", "rw-r-----, false", "rw-------, true"})
  @DisabledOnOs(OS.WINDOWS)
  void theJournalOfARestrictedFileIsPrivate(String permissions, boolean resumes)
      throws IOException {
    Sweep sweep = sweep("hedge.spot.psi=0.1,0.2");
    Path journal = Sweep.journalOf(csv);
    if (resumes) {
      stopAfterTheFirstCase(sweep);
      Files.setPosixFilePermissions(journal, fromString("rw-r--r--"));
    }
    Files.setPosixFilePermissions(Files.createFile(csv), fromString(permissions));
    try (SweepRun run = sweep.open(csv)) {
      assertThat(Files.getPosixFilePermissions(journal)).isEqualTo(fromString("rw-------"));
      run.finish(Progress.NONE);
    }
    assertThat(Files.getPosixFilePermissions(csv)).isEqualTo(fromString(permissions));
  }

  private void stopAfterTheFirstCase(Sweep sweep) throws IOException {
    Progress stop =
        (task, fraction) -> {
          throw new IllegalStateException("stopped");
        };
    try (SweepRun run = sweep.open(csv)) {
      assertThatThrownBy(() -> run.finish(stop)).hasMessage("stopped");
    }
    assertThat(csv).doesNotExist();
  }

  private Sweep sweep(String varied) {
    Solver counted =
        model -> {
          solves.incrementAndGet();
          return RICCATI.solve(model);
        };
    return Sweep.builder(GOLD, PLUGINS.with(new SolverStandIn("counted", true, counted)))
        .vary(varied)
        .solvers(List.of("counted"))
        .sampling(SAMPLING)
        .build();
  }

  private static Sweep validation(Plugins plugins) {
    return Sweep.builder(Examples.SPOT_ALONE.with("solvers.grid.preset=coarse"), plugins)
        .vary("hedge.spot.psi=0.1,0.2")
        .validating()
        .sampling(SAMPLING)
        .build();
  }
}
