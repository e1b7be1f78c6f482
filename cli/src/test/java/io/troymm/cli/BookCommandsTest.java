package io.troymm.cli;

import static io.troymm.cli.Run.troy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.troymm.config.ModelFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A book from {@code sample} through {@code calibrate} to {@code backtest}. */
class BookCommandsTest {
  private static final Path BOOK = Run.ROOT.resolve("examples/gold-silver.toml");

  @TempDir static Path folder;
  private static Path prices;
  private static JsonNode sample;

  @BeforeAll
  static void drawPrices() {
    prices = folder.resolve("book.csv");
    sample = troy("sample", BOOK, "--out", prices, "--days", 58, "--step", "1h", "--json").json();
  }

  @Test
  void theFitFindsEachMetalsDynamicsAndRollsAndWritesABookThatLoads() throws IOException {
    Path fitted = folder.resolve("fitted.toml");
    Path page = folder.resolve("fit.html");
    JsonNode fit = calibrate(prices, "--out", fitted, "--html", page, "--json").json();

    assertNear(fit.at("/underlyings/0/parameters/spot_volatility"), 140);
    assertNear(fit.at("/underlyings/1/parameters/efp_volatility"), 12);
    assertNear(fit.at("/correlations/0"), 0.75);
    assertNear(fit.at("/correlations/1"), 0.3);
    assertThat(fit.get("correlations_repaired").asBoolean()).isFalse();
    assertThat(fit.get("rolls").findValuesAsText("underlying")).containsExactly("gold", "silver");
    assertThat(days(fit.get("rolls")))
        .isEqualTo(days(sample.get("rolls")))
        .containsExactly("2025-01-28", "2025-02-25");
    assertThat(ModelFile.read(fitted).get("correlation.gold_spot.silver_spot"))
        .contains(fit.at("/correlations/0/estimate").asDouble());
    assertThat(troy("quote", fitted).text()).contains("silver");
    assertThat(Files.readString(page)).contains("Correlations", "gold: Basis", "silver: Fit");
  }

  @Test
  void aFileForEachInstrumentGivesTheSameAndAWrongClockIsNamed() throws IOException {
    List<Object> files = new ArrayList<>();
    for (int column = 1; column <= 4; column++) {
      files.add(column % 2 == 1 ? "--spot-file" : "--futures-file");
      files.add((column <= 2 ? "gold=" : "silver=") + export(column, column <= 2 ? 0 : 2));
    }
    assertThat(calibrate(files.toArray()).err())
        .contains("the returns of silver and gold line up better with silver moved 2h earlier");

    files.addAll(List.of("--zone", "silver=+02:00", "--json"));
    assertThat(calibrate(files.toArray()).json().get("correlations"))
        .isEqualTo(calibrate(prices, "--json").json().get("correlations"));
    files.addAll(List.of("--out", folder.resolve("1.csv")));
    assertThat(calibrate(files.toArray()).refusal()).contains("is an input");
  }

  @Test
  void rollsAndHeldValuesNameTheirMetal() {
    Run run =
        calibrate(
            prices,
            "--roll",
            "silver=2025-02-25",
            "--set",
            "underlying.gold.efp_reversion=7",
            "--set",
            "basis.silver_efp.observation_noise=0.4",
            "--set",
            "correlation.gold_spot.silver_efp=0.9",
            "--json");
    JsonNode fit = run.json();

    assertThat(fit.get("rolls").findValuesAsText("source")).containsExactly("calendar", "given");
    assertThat(fit.findValues("efp_reversion"))
        .map(each -> each.get("status").asText())
        .startsWith("held")
        .endsWith("estimated");
    assertThat(fit.at("/underlyings/0/parameters/observation_noise/status").asText())
        .isNotEqualTo("held");
    assertThat(fit.at("/underlyings/1/parameters/observation_noise/estimate").asDouble())
        .isEqualTo(0.4);
    assertThat(fit.get("correlations_repaired").asBoolean()).isTrue();
    assertThat(run.err()).contains("have been repaired");
  }

  @Test
  void anOptionThatIsUnclearInABookIsRefused() {
    assertThat(calibrate(prices, "--roll", "2025-02-25").refusal())
        .contains("--roll gold=2025-02-25");
    assertThat(calibrate(prices, "--roll", "silvr=none").refusal())
        .contains("did you mean \"silver\"");
    assertThat(calibrate(prices, "--zone", "UTC", "--zone", "CET").refusal()).contains("only once");
    assertThat(calibrate(prices, "--spot-zone", "gold_futures=UTC").refusal())
        .contains("does not apply to gold_futures");
    assertThat(calibrate(prices, "--set", "dynamics.efp_reversion=8").refusal())
        .contains("underlying.gold.KEY");
    assertThat(calibrate("--spot-file", "gold=" + prices).refusal())
        .contains("no prices of gold_futures");
    assertThat(troy("backtest", Run.GOLD, prices, "--separate").refusal())
        .contains("is for a book");
  }

  @Test
  void aMetalWithNoFuturesIsSampledFittedAndTraded() throws IOException {
    Path base = folder.resolve("base.toml");
    Files.writeString(
        base,
        ModelFile.read(BOOK)
            .with(
                "underlying.silver={ type = \"brownian\", spot_volatility = 220.0, reference_price = 23.0 }")
            .without("hedge.silver_futures")
            .without("instrument.silver_futures")
            .without("basis.silver_efp")
            .without("correlation.gold_efp")
            .toText());
    Path file = folder.resolve("three.csv");
    Path fitted = folder.resolve("three.toml");
    troy("sample", base, "--out", file, "--days", 12, "--step", "30m").text();
    JsonNode fit =
        troy("calibrate", file, "--base", base, "--dynamics", "ou", "--out", fitted, "--json")
            .json();

    assertThat(Files.readString(file)).startsWith("time,gold_spot,gold_futures,silver_spot\n");
    assertThat(fit.at("/underlyings/1/dynamics").asText()).isEqualTo("brownian");
    assertNear(fit.at("/correlations/0"), 0.75);
    JsonNode traded =
        troy(
                "backtest",
                fitted,
                file,
                "--from",
                "2025-01-17",
                "--paths",
                2,
                "--no-comparison",
                "--json")
            .json();
    assertThat(traded.at("/underlyings/1/split/spread").asDouble()).isPositive();
    assertThat(traded.at("/underlyings/1/split/basis").asDouble()).isZero();
  }

  @Test
  void theBacktestSplitsEachRunByMetal() throws IOException {
    Path page = folder.resolve("backtest.html");
    Path trace = folder.resolve("trace.csv");
    Path journal = folder.resolve("desk.journal");
    JsonNode json =
        backtest("--separate", "--out", page, "--trace", trace, "--journal", journal, "--json")
            .json();

    assertThat(json.get("runs"))
        .map(run -> run.get("name").asText().replaceFirst("^[^,]*", ""))
        .containsExactly("", ", no futures", ", separate dealers");
    for (JsonNode run : json.get("runs")) {
      for (String key :
          List.of(
              "/pnl_mean", "/split/spread", "/split/hedge_cost", "/split/spot", "/split/basis")) {
        assertThat(
                run.at("/underlyings/0" + key).asDouble()
                    + run.at("/underlyings/1" + key).asDouble())
            .isCloseTo(run.at(key).asDouble(), within(1e-6));
      }
    }
    assertThat(json.at("/runs/2/pnl_mean"))
        .isEqualTo(
            backtest("--set", "correlation=none", "--no-comparison", "--json")
                .json()
                .get("pnl_mean"));
    assertThat(json.get("rolls").findValuesAsText("underlying")).containsExactly("silver");
    assertThat(Files.readString(page)).contains("By underlying", "silver: the first path");
    assertThat(Files.readString(trace))
        .startsWith("run,time,underlying,spot,futures")
        .contains("Z,silver,");
    assertThat(troy("replay", journal, "--json").json().get("mismatches").asInt()).isZero();
    assertThat(backtest("--no-comparison").text())
        .contains("Mean P&L by underlying", "whole book", "silver: Roll of");
  }

  private static Run calibrate(Object... options) {
    return troy(
        Stream.concat(
                Stream.of("calibrate", "--base", BOOK, "--dynamics", "ou"), Stream.of(options))
            .toArray());
  }

  private static Run backtest(Object... options) {
    Stream<Object> range =
        Stream.of(
            "--from",
            "2025-02-25T05:00",
            "--to",
            "2025-02-25T15:00",
            "--roll",
            "silver=2025-02-25");
    return troy(
        Stream.concat(
                Stream.concat(Stream.of("backtest", BOOK, prices, "--paths", 2), range),
                Stream.of(options))
            .toArray());
  }

  /** Writes one column as a vendor would, on a clock that is some hours ahead of UTC. */
  private static Path export(int column, int hours) throws IOException {
    List<String> lines = new ArrayList<>(List.of("time,close"));
    for (String line : Files.readAllLines(prices).stream().skip(1).toList()) {
      String[] cells = line.split(",", -1);
      lines.add(
          LocalDateTime.ofInstant(Instant.parse(cells[0]), ZoneOffset.ofHours(hours))
              + ","
              + cells[column]);
    }
    return Files.write(folder.resolve(column + ".csv"), lines);
  }

  private static List<String> days(JsonNode rolls) {
    return rolls.findValuesAsText("time").stream().map(time -> time.substring(0, 10)).toList();
  }

  private static void assertNear(JsonNode estimate, double truth) {
    assertThat(estimate.get("estimate").asDouble())
        .isCloseTo(truth, within(3.5 * estimate.get("standard_error").asDouble()));
  }
}
