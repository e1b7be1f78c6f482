package io.troymm.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plugin that breaks its contract is named by every command that loads the model. */
class ModelWarningsShownTest {
  private static final String TWO_BEST_OFFSETS =
      """
      package other;

      import io.troymm.api.plugin.*;
      import io.troymm.intensity.*;
      import java.util.List;

      public class Faulty implements KernelProvider {
        public String id() { return "faulty"; }
        public String description() { return "Keen clients, and a few captive ones."; }
        public List<Parameter> parameters() { return List.of(); }
        public FillKernel create(Parameters values) {
          return x -> 0.9 / (1 + Math.exp(8 * x - 2)) + 0.1 / (1 + Math.exp(4 * x - 12));
        }
      }
      """;

  @TempDir static Path folder;

  @BeforeAll
  static void writeThePluginAndPrices() throws IOException {
    PluginJars.kernel(folder.resolve("plugins/faulty.jar"), TWO_BEST_OFFSETS);
    Shell.troy("sample", "--days=2", "--out", folder.resolve("prices.csv")).text();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "quote MODEL",
        "simulate MODEL --paths=4",
        "validate MODEL --grid=coarse --solver=riccati",
        "report MODEL --study=ladder --out ./report.html",
        "backtest MODEL ./prices.csv --paths=2 --no-comparison",
        "calibrate ./prices.csv --dynamics=ou --base MODEL",
        "sample MODEL --days=1 --out ./sample.csv",
        "init"
      })
  void itIsSaidOnceOnStandardErrorAndInTheJson(String command) throws IOException {
    Shell run = troy(command);

    assertThat(run.err()).containsOnlyOnce("captive");
    assertThat(new ObjectMapper().readTree(run.out()).get("warnings").toString())
        .containsOnlyOnce("captive");
  }

  @Test
  void aSweepSaysItInEachRow() throws IOException {
    troy("sweep MODEL --vary=hedge.spot.psi=0.3,0.4 --paths=4 --out ./sweep.csv").text();

    assertThat(Files.readAllLines(folder.resolve("sweep.csv")))
        .filteredOn(row -> row.contains(",ok,") && row.contains("kernel of tier"))
        .hasSize(2);
  }

  private static Shell troy(String command) {
    String options =
        " --json --plugins ./plugins --set=objective.horizon=10s --set=hedge.futures=none"
            + " --set=flow.captive={instrument='spot',sizes=[100],arrivals_per_day=[500],type='faulty'}";
    Path gold = Shell.ROOT.resolve("examples/gold.toml");
    return Shell.troy(
        Stream.of((command + options).split(" "))
            .map(
                word ->
                    word.equals("MODEL")
                        ? gold
                        : word.startsWith("./") ? folder.resolve(word) : word)
            .toArray());
  }
}
