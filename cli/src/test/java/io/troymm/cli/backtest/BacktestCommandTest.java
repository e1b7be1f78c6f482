package io.troymm.cli.backtest;

import static io.troymm.cli.Run.GOLD;
import static io.troymm.cli.Run.troy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.troymm.cli.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BacktestCommandTest {
  @TempDir static Path folder;
  private static Path prices;

  @BeforeAll
  static void sample() {
    prices = folder.resolve("prices.csv");
    troy("sample", "--out", prices, "--days", 24).text();
  }

  @Test
  void theJsonHasEverySolverWithAndWithoutFutures() {
    JsonNode json = rollDay(GOLD, "--solver", "riccati,two-scale", "--json").json();
    assertThat(json.get("runs").findValuesAsText("name"))
        .containsExactly("riccati", "riccati, no futures", "two-scale", "two-scale, no futures");
    assertThat(json.get("from").asText()).isEqualTo("2025-01-28T00:00:00Z");
    assertThat(json.at("/rolls/0/jump_bp").asDouble()).isCloseTo(94.5, within(5.0));

    double sum = 0;
    for (JsonNode part : json.get("split")) {
      sum += part.asDouble();
    }
    assertThat(json.get("pnl_mean").asDouble()).isCloseTo(sum, within(1e-6));
    assertThat(json.get("certainty_equivalent").asDouble()).isLessThan(sum);
    for (String key : List.of("/pnl_sd", "/certainty_equivalent_se", "/volume/futures")) {
      assertThat(json.at(key).asDouble()).as(key).isPositive();
    }
    assertThat(json.at("/runs/1/volume").has("futures")).isFalse();
    assertThat(json.at("/runs/1/split/basis").asDouble()).isZero();
    assertThat(json.at("/runs/2/minus_first/pnl_mean").asDouble())
        .isCloseTo(json.at("/runs/2/pnl_mean").asDouble() - sum, within(1e-6));
  }

  @Test
  void rollsComeFromTheOptionThenTheCalendarThenThePrices() {
    String calendar = "basis.efp.contract=\"GC\"";
    JsonNode inferred = rollDay(GOLD, "--json").json();
    assertThat(inferred.get("rolls").findValuesAsText("source")).containsExactly("inferred");
    assertThat(inferred.get("warnings").toString()).contains("too near the end", "as a roll");
    assertThat(inferred.get("jumps_left_out").findValuesAsText("kind")).containsOnlyOnce("roll");
    assertThat(rollDay(GOLD, "--set", calendar, "--json").json().at("/rolls/0/source").asText())
        .isEqualTo("calendar");
    JsonNode given = rollDay(GOLD, "--set", calendar, "--roll", "2025-01-28", "--json").json();
    assertThat(given.at("/rolls/0/source").asText()).isEqualTo("given");
    assertThat(given.at("/rolls/0/time")).isEqualTo(inferred.at("/rolls/0/time"));

    Run none = rollDay(GOLD, "--roll", "none", "--json");
    assertThat(none.json().get("rolls")).isEmpty();
    assertThat(none.err()).contains("taken as a real move", "--roll TIME");
  }

  @Test
  void theJournalOfARunThatTracksVolatilityReplays() {
    Path journal = folder.resolve("gold.journal");
    String tracking = "desk.track_volatility=true";
    rollDay(GOLD, "--solver", "two-scale", "--set", tracking, "--journal", journal).text();

    JsonNode replay = troy("replay", journal, "--json").json();

    assertThat(replay.get("decisions").asInt()).isGreaterThan(1000);
    assertThat(replay.get("mismatches").asInt()).isZero();
  }

  @Test
  void aRollThatMakesNoSenseIsRefused() {
    assertThat(rollDay(GOLD, "--roll", "tuesday").refusal()).contains("--roll", "tuesday");
    assertThat(rollDay(GOLD, "--roll=none", "--roll=2025-01-28").refusal()).contains("both");
    assertThat(rollDay(GOLD, "--roll=2025-01-28", "--fixed-carry").refusal()).contains("no effect");
  }

  @Test
  void thePageAndTheTraceAreWrittenWithNamesAsText() throws IOException {
    Path page = folder.resolve("page.html");
    Path trace = folder.resolve("trace.csv");
    String text =
        rollDay(
                GOLD,
                "--set",
                "name=\"<b>gold\"",
                "--out",
                page,
                "--trace",
                trace,
                "--no-comparison")
            .text();
    assertThat(text)
        .contains("Roll of 9", "History error", "Jumps left out")
        .doesNotContain("no futures");
    assertThat(Files.readString(page))
        .contains("Volume shares", "Jumps left out")
        .doesNotContain("<b>gold");
    List<String> lines = Files.readAllLines(trace);
    assertThat(lines.get(0)).startsWith("run,time,spot,futures,carry_bp,position_spot,");
    assertThat(lines.get(1)).startsWith("riccati,2025-01-28T00:00:00Z,");
  }

  @Test
  void rowsBeforeTheRangeWarmTheFilters() throws IOException {
    Path trace = folder.resolve("warm.csv");
    rollDay(Run.ROOT.resolve("examples/gold-nested.toml"), "--trace", trace).text();
    List<String> lines = Files.readAllLines(trace);
    int mean = List.of(lines.get(0).split(",")).indexOf("factor_mean");
    assertThat(Math.abs(Double.parseDouble(lines.get(1).split(",", -1)[mean]))).isGreaterThan(0.01);
  }

  @Test
  void aModelThatDoesNotSuitThePricesIsWarnedOf() {
    Run run = rollDay(GOLD, "--set", "reference_price=30", "--set", "dynamics.efp_volatility=1");
    assertThat(run.err()).contains("times the reference_price of 30", "observation_noise is 0");
    String noise = "basis.efp.observation_noise=0.5";
    assertThat(rollDay(GOLD, "--solver=two-scale", "--set", noise, "--roll=2025-01-28").err())
        .doesNotContain("warning");
  }

  @Test
  void aLimitThatBindsIsShown() {
    Run run = rollDay(GOLD, "--set", "instrument.spot.position_limit=50", "--json");
    assertThat(run.json().get("time_at_limit").asDouble()).isCloseTo(1, within(1e-12));
    assertThat(run.err()).contains("riccati: a position limit", "100% of the open time");
  }

  @Test
  void spikesTooManyToBeBadPricesAreWarnedOfAndCanBeKept() throws IOException {
    Path wild = folder.resolve("wild.csv");
    List<String> lines = new ArrayList<>(List.of("time,spot,futures"));
    for (int row = 0; row < 600; row++) {
      double spot = 2050 + Math.sin(row);
      double gap = row % 11 == 5 ? 20 : 0.1 * Math.sin(row * row);
      lines.add(Instant.ofEpochSecond(1_736_200_000 + 60 * row) + "," + spot + "," + (spot + gap));
    }
    Files.write(wild, lines);
    assertThat(troy("backtest", GOLD, wild, "--paths", 2).err()).contains("--fixed-carry");
    JsonNode kept = troy("backtest", GOLD, wild, "--paths", 2, "--fixed-carry", "--json").json();
    assertThat(kept.get("rows_set_aside").asInt()).isZero();
    assertThat(kept.get("financing").asDouble()).isZero();
  }

  @Test
  void aModelWithNoDerivativeTradesTheSpotColumn() throws IOException {
    Path model = folder.resolve("spot.toml");
    Files.writeString(
        model,
        """
        format = 1
        reference_price = 2050
        objective = { risk_aversion = 3e-4, horizon = "1h" }
        dynamics = { type = "brownian", spot_volatility = 140 }
        [flow.default]
        instrument = "spot"
        sizes = [100]
        arrivals_per_day = [1600]
        type = "exponential"
        decay = 3
        """);
    JsonNode json = rollDay(model, "--json", "--out", folder.resolve("spot.html")).json();
    assertThat(json.get("runs")).hasSize(1);
    assertThat(json.get("rolls")).isEmpty();
    assertThat(json.at("/split/spread").asDouble()).isPositive();
  }

  @Test
  void badInputIsRefusedAndNoInputIsOverwritten() {
    assertThat(troy("backtest", GOLD).refusal()).contains("PRICES");
    assertThat(troy("backtest", GOLD, prices, "--from", "2030-01-01").refusal()).contains("range");
    assertThat(troy("backtest", GOLD, prices, "--paths", 1_000_000).refusal()).contains("--paths");
    assertThat(troy("backtest", GOLD, prices, "--paths", 1).refusal().strip())
        .endsWith("to 100000");
    assertThat(rollDay(GOLD, "--trace", prices).refusal()).contains("is an input");
    assertThat(rollDay(Run.ROOT.resolve("examples/gold-silver.toml")).refusal())
        .contains("no column is named gold_spot");
  }

  private static Run rollDay(Path model, Object... options) {
    List<Object> args = new ArrayList<>(List.of("backtest", model, prices, "--paths", 2));
    args.addAll(List.of("--from", "2025-01-28", "--to", "2025-01-28"));
    args.addAll(List.of(options));
    return troy(args.toArray());
  }
}
