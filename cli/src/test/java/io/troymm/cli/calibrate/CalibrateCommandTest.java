package io.troymm.cli.calibrate;

import static io.troymm.cli.Run.troy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.troymm.cli.Run;
import io.troymm.config.ModelFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CalibrateCommandTest {
  @TempDir static Path folder;
  private static Path prices;

  @BeforeAll
  static void writePrices() {
    prices = folder.resolve("<b>prices.csv");
    troy("sample", "--out", prices, "--step", "1h").text();
  }

  @Test
  void recoversTheSampleAndWritesAModelThatQuotes() throws IOException {
    Path out = folder.resolve("nested.toml");
    Path page = folder.resolve("fit.html");

    JsonNode fit = troy("calibrate", prices, "--out", out, "--html", page, "--json").json();

    ModelFile model = ModelFile.read(out);
    Map.of(
            "spot_volatility",
            140.0,
            "efp_volatility",
            5.0,
            "efp_reversion",
            8.0,
            "mean_volatility",
            3.0)
        .forEach(
            (key, truth) -> {
              double estimate = fit.at("/parameters/" + key + "/estimate").doubleValue();
              double error = fit.at("/parameters/" + key + "/standard_error").doubleValue();
              assertThat(estimate).as(key).isCloseTo(truth, within(3 * error));
              assertThat(model.get("dynamics." + key)).contains(estimate);
            });
    assertThat(fit.get("rolls")).hasSize(1);
    assertThat(fit.at("/rolls/0/time").asText()).startsWith("2025-01-28T");
    assertThat(fit.at("/rolls/0/jump_bp").doubleValue()).isCloseTo(94.5, within(5.0));
    assertThat(fit.at("/plain_ou/log_likelihood").doubleValue())
        .isLessThan(fit.get("log_likelihood").doubleValue());
    assertThat(fit.get("warnings").toString()).contains("gold example");
    assertThat(model.get("dynamics.filtered")).contains(true);
    assertThat(model.get("basis.efp.carry")).contains(fit.at("/carry/level_bp").doubleValue());
    assertThat(model.get("basis.efp.observation_noise"))
        .contains(fit.at("/parameters/observation_noise/estimate").doubleValue());
    assertThat(Files.readString(out)).contains("# From the gold example: not fitted.");
    assertThat(Files.readString(page))
        .contains("filtered mean", "&lt;b&gt;prices.csv")
        .doesNotContain("<b>prices");
    assertThat(troy("quote", out, "--json").json().get("quotes")).hasSize(6);
  }

  @Test
  void aBaseKeepsItsNamesAndFlowAndSetHoldsAValue() {
    Path base = Run.ROOT.resolve("examples/ndf.toml");
    Path out = folder.resolve("ndf.toml");

    Run run =
        troy(
            "calibrate",
            prices,
            "--dynamics",
            "ou",
            "--base",
            base,
            "--out",
            out,
            "--set",
            "dynamics.efp_reversion=4",
            "--set",
            "basis.basis.observation_noise=0.25",
            "--set",
            "objective.horizon=30m");

    assertThat(run.text())
        .containsPattern("efp_reversion +1/day +4.000 +held")
        .contains("Rolls: 1.");
    assertThat(run.err()).doesNotContain("gold example");
    ModelFile model = ModelFile.read(out);
    assertThat(model.get("flow")).isEqualTo(ModelFile.read(base).get("flow"));
    assertThat(model.get("dynamics.names.futures")).contains("ndf");
    assertThat(model.get("basis.basis.observation_noise")).contains(0.25);
    assertThat(model.get("objective.horizon")).contains("30m");
  }

  @Test
  void spotAloneGivesAModelWithNoFutures() {
    Path out = folder.resolve("spot.toml");
    JsonNode fit =
        troy(
                "calibrate",
                prices,
                "--dynamics",
                "brownian",
                "--out",
                out,
                "--html",
                folder.resolve("spot.html"),
                "--json")
            .json();
    assertThat(fit.get("parameters").fieldNames()).toIterable().containsExactly("spot_volatility");
    assertThat(troy("quote", out, "--json").json().get("hedges")).hasSize(1);
  }

  @Test
  void fitsPricesAndFlowIntoOneModel() {
    Path out = folder.resolve("both.toml");
    Path log = Run.ROOT.resolve("examples/client-flow.csv");

    JsonNode fit =
        troy("calibrate", prices, "--dynamics", "ou", "--flow", log, "--out", out, "--json").json();

    assertThat((Map<?, ?>) ModelFile.read(out).get("flow").orElseThrow())
        .hasSize(fit.at("/flow/tiers").size());
    assertThat(fit.get("warnings").toString()).doesNotContain("client flow, ");
  }

  @ParameterizedTest
  @CsvSource({
    "--dynamics nested, did you mean \"nested-ou\"",
    "--set dynamics.efp_reverson=3, did you mean \"efp_reversion\"",
    "--set dynamics.efp_reversion=-1, at least 0",
    "--set dynamics.spot_volatility=0, held at 0",
    "--set basis.efp.observation_noise=-1, observation_noise",
    "--accrual dayly, did you mean \"daily\"",
    "--roll-threshold NaN, roll threshold",
    "--spike-threshold 0, spike threshold",
    "--max-rows 5, at least 60",
    "--to 2025-01-06, at least 30"
  })
  void refusesBadInputAndWritesNothing(String options, String message) {
    Path out = folder.resolve("refused.toml");
    List<Object> arguments = new ArrayList<>(List.of("calibrate", prices, "--out", out));
    arguments.addAll(List.of(options.split(" ", -1)));
    assertThat(troy(arguments.toArray()).refusal()).contains(message);
    assertThat(out).doesNotExist();
  }

  @Test
  void neverOverwritesAnInputOrOneOutputWithTheOther() {
    Path out = folder.resolve("twice");
    assertThat(troy("calibrate", prices, "--out", prices).refusal()).contains("is an input");
    assertThat(troy("calibrate", prices, "--out", out, "--html", out).refusal())
        .contains("same file");
  }

  @Test
  void refusesOneMetalsPricesForABook() {
    assertThat(
            troy("calibrate", prices, "--base", Run.ROOT.resolve("examples/gold-silver.toml"))
                .refusal())
        .contains("no column is named gold_spot");
  }

  @ParameterizedTest
  @CsvSource({"'', two-scale", "'solver = \"riccati\"', riccati", "'solver = \"grid\"', grid"})
  void theModelNamesTheSolverOfItsBaseOrElseTheBest(String line, String solver) throws IOException {
    Path base =
        Files.writeString(folder.resolve("base.toml"), line + "\n" + Files.readString(Run.GOLD));
    Path log = Run.ROOT.resolve("examples/client-flow.csv");
    Path out = folder.resolve("named.toml");

    troy("calibrate", "--flow", log, "--base", base, "--out", out).text();

    assertThat(ModelFile.read(out).get("solver")).contains(solver);
  }

  @Test
  void aBaseOfAnotherMetalIsNamed() {
    Path hourly = folder.resolve("hourly.csv");
    troy("sample", "--step", "1h", "--days", 14, "--out", hourly).text();
    for (String metal : List.of("gold", "silver")) {
      Path base = Run.ROOT.resolve("examples/" + metal + ".toml");
      Run run =
          troy(
              "calibrate",
              hourly,
              "--dynamics",
              "ou",
              "--base",
              base,
              "--out",
              folder.resolve(metal + ".toml"));
      assertThat(run.err().contains("another metal"))
          .as(run.err())
          .isEqualTo(metal.equals("silver"));
    }
  }
}
