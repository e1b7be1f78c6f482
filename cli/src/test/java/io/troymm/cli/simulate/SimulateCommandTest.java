package io.troymm.cli.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.troymm.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SimulateCommandTest {
  @Test
  void goldHasItsKnownFiguresUnderTheContractsKeys() {
    JsonNode json = simulate("--paths 500 --seed 3 --json").json();
    assertNear(json, "pnl_mean", 8_803);
    assertNear(json, "pnl_sd", 9_944);
    assertNear(json, "certainty_equivalent", -6_239);
    assertThat(json.get("volume").fieldNames())
        .toIterable()
        .containsExactly("client", "spot", "futures");
    assertThat(json.at("/volume/client").asDouble())
        .isCloseTo(29_094, within(3 * json.at("/volume_se/client").asDouble()));
    assertThat(sum(json.get("split"))).isCloseTo(json.get("pnl_mean").asDouble(), within(1e-6));
    assertThat(sum(json.get("volume_share"))).isCloseTo(1, within(1e-12));
  }

  @Test
  void threadsChangeNoDigit() {
    assertThat(simulate("--paths 40 --json --threads 1").text())
        .isEqualTo(simulate("--paths 40 --json --threads 3").text());
  }

  @Test
  void asTradedHedgesInWholeLotsOnAnyNumberOfThreads() {
    String options = "--solver two-scale --paths 10 --as-traded --json --threads ";
    JsonNode json = simulate(options + 1).json();

    assertThat(json.get("as_traded").asBoolean()).isTrue();
    assertThat(Math.IEEEremainder(10 * json.at("/volume/futures").asDouble(), 100))
        .isCloseTo(0, within(1e-6));
    assertThat(json.at("/volume/futures").asDouble()).isPositive();
    assertThat(simulate(options + 3).json()).isEqualTo(json);
  }

  @Test
  void aSpotOnlyDealerHasNoFuturesVolume() {
    JsonNode json = simulate("--paths 10 --json --set hedge.futures=none").json();
    assertThat(json.get("volume").fieldNames()).toIterable().containsExactly("client", "spot");
  }

  @Test
  void solversAreComparedPathByPath() {
    JsonNode solvers =
        simulate("--paths 300 --json --solver riccati,riccati-consistent").json().get("solvers");
    JsonNode gain = solvers.at("/1/minus_first");
    assertThat(gain.get("pnl_mean").asDouble())
        .isEqualTo(solvers.at("/1/pnl_mean").asDouble() - solvers.at("/0/pnl_mean").asDouble());
    assertThat(gain.get("pnl_mean_se").asDouble())
        .isLessThan(solvers.at("/0/pnl_mean_se").asDouble());
    assertThat(simulate("--paths 10 --solver riccati,riccati-consistent").text())
        .contains("Less riccati, on the same random numbers");
  }

  @Test
  void judgingAtAnotherRiskAversionChangesOnlyTheCertaintyEquivalent() {
    JsonNode own = simulate("--paths 20 --json").json();
    JsonNode neutral = simulate("--paths 20 --json --judge-at 1e-10").json();
    assertThat(neutral.get("pnl_mean")).isEqualTo(own.get("pnl_mean"));
    assertThat(neutral.get("certainty_equivalent").asDouble())
        .isCloseTo(own.get("pnl_mean").asDouble(), within(0.1));
  }

  @Test
  void startsFromAnyState() {
    JsonNode json = simulate("--paths 20 --json --position spot=20000 --time 55m").json();
    assertThat(json.get("duration_days").asDouble()).isCloseTo(5.0 / 1440, within(1e-12));
    assertThat(json.at("/volume/futures").asDouble() + json.at("/volume/spot").asDouble())
        .isGreaterThan(10_000);
  }

  @Test
  void theStepErrorIsFarSmallerThanTheNoise() {
    JsonNode json = simulate("--paths 100 --json --step-error").json();
    assertThat(Math.abs(json.at("/step_error/riccati/pnl_mean").asDouble()))
        .isPositive()
        .isLessThan(json.get("pnl_mean_se").asDouble() / 3);
  }

  @Test
  void theTableNamesItsUnitsAndFewPathsAreFlagged() {
    Run run = simulate("--paths 20");
    assertThat(run.text())
        .contains("20 paths of 1h", "P&L (bp*oz)", "P&L (USD)", "Volume (oz)", "spot risk")
        .doesNotContain("permanent impact");
    assertThat(run.err()).contains("warning: riccati: the certainty equivalent rests on about");
  }

  static List<Path> examples() throws IOException {
    try (Stream<Path> files = Files.list(Run.ROOT.resolve("examples"))) {
      return files.filter(file -> file.toString().endsWith(".toml")).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("examples")
  void everyExampleEarnsItsSpread(Path example) {
    JsonNode json = Run.troy("simulate", example, "--paths", 30, "--json").json();
    assertThat(json.at("/split/spread").asDouble())
        .isGreaterThan(-json.at("/split/hedge_cost").asDouble());
    assertThat(json.at("/split/hedge_cost").asDouble()).isNegative();
  }

  @ParameterizedTest
  @CsvSource({
    "--paths 1, from 2 to 1000000000",
    "--paths 1000000001, from 2 to 1000000000",
    "--threads 0, --threads",
    "--refine 0, --refine",
    "--judge-at NaN, --judge-at",
    "--time 1h, nothing to simulate",
    "--solver ricati, did you mean",
    "--set objective.horizon=1e6d, limit of 1e9 steps"
  })
  void refusesBadOptions(String options, String message) {
    assertThat(simulate(options).refusal()).contains(message);
  }

  private static Run simulate(String options) {
    return Run.troy(
        Stream.concat(Stream.of("simulate", Run.GOLD), Stream.of(options.split(" "))).toArray());
  }

  private static void assertNear(JsonNode json, String key, double reference) {
    assertThat(json.get(key).asDouble())
        .isCloseTo(reference, within(3 * json.get(key + "_se").asDouble()));
  }

  private static double sum(JsonNode object) {
    return object.valueStream().mapToDouble(JsonNode::asDouble).sum();
  }
}
