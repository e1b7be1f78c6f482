package io.troymm.cli.validate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.troymm.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValidateCommandTest {
  @TempDir private Path folder;
  private Path small;

  /** One axis, so that a run takes a fraction of a second. */
  @BeforeEach
  void writeModel() throws IOException {
    small =
        Files.writeString(
            folder.resolve("small.toml"),
            """
            format = 1
            name = "<script>alert(1)</script>"
            unit = "oz"
            reference_price = 2000.0
            [objective]
            risk_aversion = 0.0003
            horizon = "30m"
            [dynamics]
            type = "brownian"
            spot_volatility = 140.0
            [flow.default]
            instrument = "spot"
            sizes = [100, 500]
            arrivals_per_day = [1600, 1000]
            type = "logistic"
            alpha = -0.8
            beta = 5.0
            [hedge.spot]
            type = "linear-quadratic"
            psi = 0.4
            eta = 7e-8
            """);
  }

  @Test
  void goldsJsonHasTheFinding() {
    JsonNode json =
        Run.troy("validate", Run.GOLD, "--grid", "coarse", "--solver", "riccati", "--json").json();
    assertThat(json.at("/optimum/certainty_equivalent").asDouble())
        .isCloseTo(3320, within(json.at("/optimum/error").asDouble() + 15));
    assertThat(json.at("/solvers/0/solver").asText()).isEqualTo("riccati");
    assertThat(json.at("/solvers/0/certainty_equivalent").asDouble())
        .isCloseTo(-6239, withinPercentage(2));
    assertThat(json.at("/solvers/0/max_quote_error_bp").asDouble())
        .isGreaterThan(json.at("/solvers/0/mean_quote_error_bp").asDouble());
    assertThat(json.at("/solvers/0/hedge_thresholds/0/sell_above").asDouble())
        .isCloseTo(824, within(1.0));
  }

  @Test
  void everyInstalledSolverIsAccountedForWithItsLossPerHour() {
    JsonNode json = Run.troy("validate", small, "--grid", "coarse", "--json").json();
    assertThat(json.findValuesAsText("solver"))
        .containsExactlyInAnyOrder("riccati", "riccati-consistent", "two-scale");
    JsonNode first = json.at("/solvers/0");
    double loss =
        json.at("/optimum/certainty_equivalent").asDouble()
            - first.get("certainty_equivalent").asDouble();
    assertThat(first.get("loss_per_hour").asDouble()).isCloseTo(2 * loss, within(1e-6));
    assertThat(first.get("loss_currency_per_hour").asDouble())
        .isCloseTo(2 * loss * 0.2, within(1e-6));
  }

  @Test
  void maxLossIsAGate() {
    Run failed = gate("riccati", "10");
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.out()).contains("certainty equivalent", "USD/h", "sells above");
    assertThat(failed.err()).contains("riccati loses", "more than the limit of 10");
    assertThat(gate("riccati", "1e6").status()).isZero();
    assertThat(gate("riccati", "5%").status()).isEqualTo(1);
    assertThat(gate("grid", "5%").status()).isZero();
  }

  private Run gate(String solver, String limit) {
    return Run.troy("validate", small, "--grid", "coarse", "--solver", solver, "--max-loss", limit);
  }

  @Test
  void aPolicyWithoutAValueFailsTheRunAndKeepsTheOptimum() {
    Run run =
        Run.troy(
            "validate",
            small,
            "--grid",
            "coarse",
            "--solver",
            "riccati",
            "--set",
            "hedge.spot=none");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).contains("best possible");
    assertThat(run.err()).contains("riccati could not be valued", "unbounded");
  }

  @Test
  void thePageOverlaysThePoliciesAndKeepsNamesAsText() throws IOException {
    Path page = folder.resolve("validation.html");
    Run.troy("validate", small, "--grid", "coarse", "--solver", "riccati", "--out", page).text();
    assertThat(Files.readString(page))
        .contains("Bid for 100 oz", "Hedging in spot", "riccati", "optimum")
        .doesNotContain("<script>alert");
  }

  @Test
  void badInputIsNamed() {
    assertThat(Run.troy("validate", small, "--max-loss", "-1").refusal()).contains("--max-loss");
    assertThat(Run.troy("validate", small, "--max-loss", "NaN").refusal()).contains("--max-loss");
    assertThat(Run.troy("validate", small, "--threads", "0").refusal()).contains("--threads");
    assertThat(Run.troy("validate", small, "--grid", "corse").refusal()).contains("coarse");
    assertThat(Run.troy("validate", small, "--solver", "ricatti").refusal()).contains("riccati");
    assertThat(Run.troy("validate", small, "--out", small).refusal()).contains("is an input");
    assertThat(Run.troy("validate", small, "--paths", "1").refusal()).contains("--paths");
    Path book = Run.ROOT.resolve("examples/gold-silver.toml");
    assertThat(Run.troy("validate", book, "--solver", "grid").refusal()).contains("at most 4");
  }

  @Tag("slow")
  @ParameterizedTest
  @ValueSource(strings = {"silver", "platinum", "ndf", "gold-tiers", "gold-nested"})
  void noSolverBeatsTheOptimumOnAnExample(String name) {
    JsonNode json =
        Run.troy(
                "validate",
                Run.ROOT.resolve("examples/" + name + ".toml"),
                "--grid",
                "coarse",
                "--json")
            .json();
    assertThat(json.get("solvers")).hasSize(3);
    for (JsonNode solver : json.get("solvers")) {
      assertThat(solver.get("loss").asDouble()).isGreaterThan(-solver.get("loss_error").asDouble());
    }
  }
}
