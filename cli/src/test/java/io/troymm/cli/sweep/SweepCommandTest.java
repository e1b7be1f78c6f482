package io.troymm.cli.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import io.troymm.cli.Main;
import io.troymm.cli.Run;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
  private static final String GAMMA = "objective.risk_aversion";

  @TempDir private Path folder;
  private Path csv;
  private Path journal;

  @BeforeEach
  void nameTheFiles() {
    csv = folder.resolve("out.csv");
    journal = folder.resolve("out.csv.journal");
  }

  @Test
  void aRowIsWhatSimulateGivesForTheSameTextAndSeed() throws IOException {
    sweep("--paths 10 --seed 4 --vary " + GAMMA + "=1e-4:1e-3:3:log --vary hedge.spot.psi=0.3,0.5")
        .text();
    assertThat(column("hedge.spot.psi")).containsExactly("0.3", "0.5", "0.3", "0.5", "0.3", "0.5");
    assertThat(journal).doesNotExist();

    NamedCsvRecord row = rows().get(3);
    JsonNode alone =
        Run.troy(
                "simulate",
                Run.GOLD,
                "--paths=10",
                "--seed=4",
                "--json",
                "--set=hedge.spot.psi=0.5",
                "--set=" + GAMMA + "=" + row.getField(GAMMA))
            .json();
    assertThat(number(row, "certainty_equivalent"))
        .isEqualTo(alone.get("certainty_equivalent").asDouble());
    assertThat(number(row, "volume.futures_se"))
        .isEqualTo(alone.at("/volume_se/futures").asDouble());
  }

  @Test
  void aFailedCaseIsARowWithItsReason() throws IOException {
    Run run = sweep("--paths 2 --json --vary " + GAMMA + "=-1,3e-4");
    assertThat(run.json().get("failed_rows").asInt()).isEqualTo(1);
    assertThat(run.err()).contains("1 of 2 rows failed");
    assertThat(column("status")).containsExactly("failed", "ok");
    assertThat(column("reason").get(0)).startsWith(GAMMA + ": is -1");
    assertThat(column("pnl_mean").get(0)).isEmpty();
  }

  @Test
  void oneGoodCaseAmongManyIsRun() throws IOException {
    sweep("--paths 2 --vary hedge.spot.psi=-300:0:301").text();
    assertThat(column("status")).containsOnlyOnce("ok").endsWith("ok");
  }

  @Test
  void aSweepWhoseRowsAllFailSaysSoInItsStatus() throws IOException {
    assertThat(sweep("--paths 2 --vary objective.horizon=1e6d").status()).isEqualTo(1);
    assertThat(column("reason")).singleElement().asString().contains("1e9 steps");
  }

  @Test
  void aSampleDependsOnlyOnItsSeedAndCanBeExtended() throws IOException {
    String options = "--paths 2 --vary " + GAMMA + "=1e-4:1e-2:log --vary objective.horizon=1m,2m";
    sweep(options + " --sample 40 --threads 2").text();
    List<String> forty = Files.readAllLines(csv);
    List<Double> gammas = column(GAMMA).stream().map(Double::valueOf).toList();
    assertThat(gammas).doesNotHaveDuplicates().allMatch(gamma -> gamma >= 1e-4 && gamma <= 1e-2);
    assertThat(gammas.stream().filter(gamma -> gamma < 1e-3).count()).isBetween(11L, 29L);
    assertThat(column("objective.horizon")).contains("1m", "2m");

    sweep(options + " --sample 5 --threads 1").text();
    assertThat(Files.readAllLines(csv)).isEqualTo(forty.subList(0, 6));
    sweep(options + " --sample 5 --seed 2").text();
    assertThat(column(GAMMA).stream().map(Double::valueOf)).doesNotContainAnyElementsOf(gammas);
  }

  @Test
  void aValidationHasARowForEachSolver() throws IOException {
    sweep("--run validate --grid coarse --solver riccati,two-scale --vary " + GAMMA + "=3e-4")
        .text();
    assertThat(column("solver")).containsExactly("riccati", "two-scale");
    NamedCsvRecord riccati = rows().get(0);
    assertThat(number(riccati, "optimum")).isCloseTo(3_320, withinPercentage(2));
    assertThat(number(riccati, "certainty_equivalent")).isCloseTo(-6_250, withinPercentage(5));
    assertThat(number(rows().get(1), "loss")).isLessThan(number(riccati, "loss") / 20);
  }

  @Test
  void aSolverThatRefusesACaseFailsOnlyItsOwnRow() throws IOException {
    Path book = Run.ROOT.resolve("examples/gold-silver.toml");
    Run.troy("sweep", book, "--out", csv, "--paths=2", "--vary=name=a", "--solver=grid,riccati")
        .text();
    assertThat(column("status")).containsExactly("failed", "ok");
  }

  @Test
  void textFromTheUserIsNoFormula() throws IOException {
    sweep("--paths 2 --vary name==1+1,@x --vary dynamics.efp_mean=-1").text();
    assertThat(column("name")).containsExactly("'=1+1", "'@x");
    assertThat(column("dynamics.efp_mean")).containsOnly("-1");
  }

  @Test
  void aKilledSweepResumesAndLosesNothing() throws IOException, InterruptedException {
    String options = "--paths 100 --json --vary " + GAMMA + "=1e-4:1e-3:30";
    Process process = launcher(options + " --threads 1").start();
    try {
      while (process.isAlive() && finishedCases() < 2) {
        Thread.sleep(5);
      }
    } finally {
      process.destroyForcibly().waitFor();
    }
    long finished = finishedCases();
    assertThat(finished).isBetween(2L, 29L);
    assertThat(csv).doesNotExist();
    assertThat(sweep(options + " --seed 2").refusal()).contains("--restart");

    Process second = launcher(options).start();
    String said = new String(second.getInputStream().readAllBytes(), UTF_8);
    assertThat(second.waitFor()).as(said).isZero();
    assertThat(said).contains("resuming: " + finished + " of 30");
    String resumed = Files.readString(csv);
    assertThat(sweep(options).json().get("resumed_cases").asLong()).isZero();
    assertThat(csv).hasContent(resumed);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --vary objective.risk_aversio=1,2                   | did you mean "risk_aversion"
          --vary objective.risk_aversio=1:2:100000            | did you mean "risk_aversion"
          --vary objective.horizon=10:1h:3                    | --vary objective.horizon: "10"
          --vary name=a --solver ricati                       | did you mean "riccati"
          --vary name=a --vary name=b                         | given twice
          --vary hedge.spot.psi=0:1                           | has no count
          --vary hedge.spot.psi=0:1:1000 --vary name=0:1:1000 | limit of 100000
          --vary name=a --sample 0                            | --sample
          --vary solver=riccati                               | --solver A,B
          """)
  void refusesASweepThatCannotRunAndWritesNothing(String options, String message) {
    assertThat(sweep(options).refusal()).contains(message);
    assertThat(folder).isEmptyDirectory();
  }

  /** Starts Troy as its launcher does: in a process of its own, on the module path. */
  private ProcessBuilder launcher(String options) {
    String modules =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            // Parquet's jars share packages, so they cannot stand on the module path.
            .filter(entry -> !entry.endsWith("test-classes") && !entry.contains("parquet"))
            .collect(Collectors.joining(File.pathSeparator));
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-p", modules, "-m", "io.troymm.cli/" + Main.class.getName()));
    command.addAll(arguments(options));
    return new ProcessBuilder(command).redirectErrorStream(true);
  }

  private long finishedCases() throws IOException {
    return Files.exists(journal)
        ? Files.readString(journal).chars().filter(c -> c == '\n').count() - 1
        : 0;
  }

  private List<String> arguments(String options) {
    Stream<String> fixed = Stream.of("sweep", Run.GOLD.toString(), "--out", csv.toString());
    return Stream.concat(fixed, Stream.of(options.split(" "))).toList();
  }

  private Run sweep(String options) {
    return Run.troy(arguments(options).toArray());
  }

  private List<NamedCsvRecord> rows() throws IOException {
    return CsvReader.builder().ofNamedCsvRecord(Files.readString(csv)).stream().toList();
  }

  private List<String> column(String name) throws IOException {
    return rows().stream().map(row -> row.getField(name)).toList();
  }

  private static double number(NamedCsvRecord row, String column) {
    return Double.parseDouble(row.getField(column));
  }
}
