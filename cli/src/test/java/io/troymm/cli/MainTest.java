package io.troymm.cli;

import static io.troymm.cli.Run.troy;
import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.config.ModelFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "quote",
        "validate",
        "simulate",
        "report",
        "sweep",
        "calibrate",
        "backtest",
        "sample",
        "plugins",
        "init"
      })
  void everyCommandIsListedAndTakesTheCommonOptions(String command) {
    assertThat(troy("--help").text()).contains("\n  " + command + " ");
    assertThat(troy(command, "--help").text()).contains("--set", "--json", "--plugins");
  }

  @ParameterizedTest
  @CsvSource({
    "quote, false",
    "report, false",
    "simulate, true",
    "validate, true",
    "sweep, true",
    "backtest, true"
  })
  void helpOffersAListOfSolversOnlyWhereOneIsTaken(String command, boolean takesAList) {
    assertThat(troy(command, "--help").text())
        .containsPattern(takesAList ? "--solver=NAME\\[,NAME" : "--solver=NAME\\s");
  }

  @Test
  void aMisspeltCommandGetsASuggestion() {
    assertThat(troy("qoute").refusal()).contains("troy quote");
    assertThat(troy().refusal()).contains("Usage");
  }

  @Test
  void pluginsListsParametersWithTheirUnits() {
    assertThat(troy("plugins").text())
        .containsPattern("efp_reversion +1/day +at least 0 +required");
    assertThat(troy("plugins", "--json").json().findValuesAsText("id"))
        .contains(
            "brownian",
            "ou",
            "nested-ou",
            "logistic",
            "exponential",
            "linear-quadratic",
            "power",
            "riccati");
  }

  @Test
  void initWritesTheGoldExampleAndOverwritesOnlyWhenForced() throws IOException {
    Path file = folder.resolve("my model.toml");
    troy("init", file).text();
    assertThat(ModelFile.read(file).get(""))
        .isEqualTo(ModelFile.read(Run.GOLD).with("solver=two-scale").get(""));
    assertThat(file).content().contains("# One table for each tier");
    Files.writeString(file, "mine");
    assertThat(troy("init", file).refusal()).contains("--force");
    assertThat(file).hasContent("mine");
    troy("init", file, "--force").text();
    assertThat(folder.toFile().list()).containsExactly("my model.toml");
    assertThat(troy("init", folder.resolve("gone/model.toml")).refusal())
        .contains("folder does not exist");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void initWritesThroughALinkToANewFile() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.toml"), Path.of("model.toml"));
    troy("init", link).text();
    assertThat(link).isSymbolicLink();
    assertThat(folder.resolve("model.toml")).content().contains("risk_aversion");

    Path lost = Files.createSymbolicLink(folder.resolve("lost.toml"), Path.of("gone/model.toml"));
    assertThat(troy("init", lost).refusal())
        .isEqualToIgnoringNewLines("error: " + lost + ": its folder does not exist");
  }

  @ParameterizedTest
  @ValueSource(strings = {"brownian", "ou", "nested-ou"})
  void initWritesACommentedModelThatQuotesForAnyDynamics(String dynamics) {
    Path file = folder.resolve("model.toml");
    troy("init", file, "--dynamics", dynamics, "--set", "name=Mine").text();
    assertThat(file)
        .content()
        .contains("# volatility of spot, in bp/sqrt(day)", '"' + dynamics + '"');
    assertThat(troy("quote", file).text()).startsWith("Mine, solver two-scale");
  }

  @Test
  void initKeepsASolverThatIsAskedFor() {
    assertThat(troy("init", "--set", "solver=riccati").text()).contains("\nsolver = \"riccati\"");
  }

  /** A reader that leaves after a few lines would otherwise break the pipe for the rest. */
  @Test
  void aResultIsFlushedOnlyWhenItIsWhole() {
    Set<String> flushed = new HashSet<>();
    StringWriter out =
        new StringWriter() {
          @Override
          public void flush() {
            flushed.add(toString());
          }
        };

    Main.run(
        new PrintWriter(out), new PrintWriter(new StringWriter()), "quote", Run.GOLD.toString());

    assertThat(flushed).singleElement().asString().contains("Value to the horizon");
  }
}
