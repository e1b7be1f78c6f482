package io.troymm.integration;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.troymm.analysis.Sweep;
import io.troymm.analysis.SweepRun;
import io.troymm.api.Progress;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.simulation.Sampling;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.CRC32;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Resumes the journal that release 0.1.0 left after three of a sweep's six cases. */
class StoredJournalTest {
  private static final Path RELEASE =
      Shell.ROOT.resolve("integration-tests/src/test/resources/release-0.1.0");
  private static final String OPTIONS =
      "--vary objective.risk_aversion=1e-4:1e-3:6:log --paths 400 --solver riccati,two-scale"
          + " --threads 1 --out sweep.csv --json";

  /** The header that the release writes for the same sweep when it runs on the class path. */
  private static final String CLASS_PATH_HEADER =
      "troy sweep journal 1 cdc4e0e3-74f5-3602-b45b-9f28fab21681";

  @TempDir Path folder;
  private Path journal;

  @BeforeEach
  void copyTheJournal() throws IOException {
    journal = Files.copy(RELEASE.resolve("sweep.csv.journal"), folder.resolve("sweep.csv.journal"));
  }

  @Test
  void itResumesAndSaysWhichRowsAreOld() throws IOException {
    Shell run = sweep("--seed 7");
    assertThat(new ObjectMapper().readTree(run.text()).get("resumed_cases").asInt()).isEqualTo(3);
    assertThat(run.err())
        .contains("warning: the rows of cases 1-3 come from another version of Troy (0.1.0;");
    List<String> released = Files.readAllLines(RELEASE.resolve("sweep.csv"));
    assertThat(csv())
        .hasSameSizeAs(released)
        .startsWith(released.subList(0, 7).toArray(String[]::new));
    assertThat(journal).doesNotExist();
  }

  @Test
  void itsRowsAreKeptAndNotComputedAgain() throws IOException {
    List<String> lines = Files.readAllLines(journal);
    String marked = lines.get(1).substring(8).replaceFirst("pnl_mean,[^,]+", "pnl_mean,12345");
    CRC32 checksum = new CRC32();
    checksum.update(marked.getBytes(UTF_8));
    lines.set(1, "%08x%s".formatted(checksum.getValue(), marked));
    Files.write(journal, lines);
    sweep("--seed 7").text();
    assertThat(csv().get(1)).startsWith("1,0.0001,riccati,ok,12345,");
  }

  @Test
  void oneFromTheClassPathResumesThoughItNamesNoVersion() throws IOException {
    List<String> lines = Files.readAllLines(journal);
    lines.set(0, CLASS_PATH_HEADER);
    Files.write(journal, lines);
    Shell run = sweep("--seed 7");
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.err())
        .contains(
            "resuming: 3 of 6", "cases 1-3 come from another version of Troy (an earlier one;");
  }

  @Test
  void aSecondResumptionStillTellsTheOldRowsFromTheNew() throws IOException {
    Sweep sweep =
        Sweep.builder(ModelFile.read(RELEASE.resolve("init.toml")), Plugins.discover())
            .vary("objective.risk_aversion=1e-4:1e-3:6:log")
            .solvers(List.of("riccati", "two-scale"))
            .sampling(new Sampling(400, 7, 1))
            .build();
    Progress stopAtOnce =
        (task, fraction) -> {
          throw new IllegalStateException("stopped");
        };
    try (SweepRun first = sweep.open(folder.resolve("sweep.csv"))) {
      assertThatThrownBy(() -> first.finish(stopAtOnce)).hasMessage("stopped");
    }
    assertThat(sweep("--seed 7").err())
        .contains("resuming: 4 of 6", "cases 1-3 come from")
        .containsOnlyOnce("another version");
  }

  @ParameterizedTest
  @ValueSource(strings = {"--seed 8", "--seed 7 --set hedge.spot.psi=0.5"})
  void itIsRefusedAndKeptForOtherOptionsOrAnotherModel(String options) {
    Shell run = sweep(options);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("another model or options");
    assertThat(journal).hasSameBinaryContentAs(RELEASE.resolve("sweep.csv.journal"));
  }

  private Shell sweep(String options) {
    List<Object> command =
        new ArrayList<>(
            List.of(Shell.JAVA, "-p", Shell.LIB, "-m", "io.troymm.cli/io.troymm.cli.Main"));
    command.addAll(List.of("sweep", RELEASE.resolve("init.toml")));
    command.addAll(List.of((OPTIONS + " " + options).split(" ")));
    return Shell.run(folder, command.toArray());
  }

  private List<String> csv() throws IOException {
    return Files.readAllLines(folder.resolve("sweep.csv"));
  }
}
