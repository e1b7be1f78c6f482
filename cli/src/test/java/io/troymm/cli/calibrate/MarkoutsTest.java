package io.troymm.cli.calibrate;

import static io.troymm.cli.Run.troy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.troymm.cli.Run;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.solver.Tier;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From {@code troy sample --fills} to a model file with markouts. */
class MarkoutsTest {
  private static final Path TIERS = Run.ROOT.resolve("examples/gold-tiers.toml");
  private static final double[] FUNDS = {0.3, 0.4, 0.8};

  @TempDir private static Path folder;
  private static Path prices;
  private static Path fills;

  @BeforeAll
  static void drawSample() {
    prices = folder.resolve("prices.csv");
    fills = folder.resolve("fills.csv");
    sample(TIERS, prices, fills, "flow.funds.markout=[0.3,0.4,0.8]", "dynamics.spot_volatility=30");
  }

  private static void sample(Path model, Path out, Path log, String first, String second) {
    troy(
            "sample",
            model,
            "--out",
            out,
            "--fills",
            log,
            "--days=4",
            "--step=1m",
            "--clean",
            "--set",
            first,
            "--set",
            second)
        .text();
  }

  private static Run calibrate(Path log, Object... more) {
    List<Object> words = new ArrayList<>(List.of("calibrate", prices, "--fills", log));
    words.addAll(List.of("--dynamics=ou", "--max-rows=500"));
    words.addAll(List.of(more));
    return troy(words.toArray());
  }

  private static Path edited(String name, String pattern, String replacement) throws IOException {
    return Files.writeString(
        folder.resolve(name), Files.readString(fills).replaceAll(pattern, replacement));
  }

  private static JsonNode tier(JsonNode json, String name) {
    return json.at("/markouts/tiers").findParents("tier").stream()
        .filter(tier -> tier.get("tier").asText().equals(name))
        .findAny()
        .orElseThrow();
  }

  private static void assertNear(JsonNode estimate, double truth) {
    assertThat(estimate.get("estimate").asDouble())
        .isCloseTo(truth, within(3.5 * estimate.get("standard_error").asDouble()));
  }

  private static List<Tier> tiers(Path model) {
    return ModelFile.read(model).model(Plugins.discover()).tiers();
  }

  @Test
  void recoversTheSamplesMarkoutsAndWritesThem() {
    Path model = folder.resolve("fitted.toml");
    JsonNode json = calibrate(fills, "--base", TIERS, "--out", model, "--json").json();

    JsonNode funds = tier(json, "funds");
    assertThat(funds.get("standard_error").asDouble()).isLessThan(0.1);
    for (int z = 0; z < FUNDS.length; z++) {
      assertNear(funds.at("/sizes/" + z), FUNDS[z]);
      assertThat(tiers(model).get(0).ask().markouts().get(z))
          .isCloseTo(funds.at("/sizes/" + z + "/estimate").asDouble(), within(1e-3));
    }
    assertNear(tier(json, "jewellers"), 0);
    assertNear(tier(json, "jewellers").get("bid"), 0);
  }

  @Test
  void sidesAreWrittenApartAndASetMarkoutStays() {
    Path model = folder.resolve("sides.toml");
    Run run =
        calibrate(
            fills,
            "--base",
            TIERS,
            "--out",
            model,
            "--flow-by-side",
            "--json",
            "--set=flow.jewellers.markout=0.01");

    assertThat(tiers(model).get(0).bid().markouts().get(0))
        .isCloseTo(tier(run.json(), "funds").at("/bid/sizes/0/estimate").asDouble(), within(1e-3));
    assertThat(tiers(model).get(1).bid().markouts()).containsOnly(0.01);
    assertThat(run.err()).contains("jewellers keeps the markout of --set");
  }

  @Test
  void aLogWithNoTiersAndOneSizeGivesEveryTierOneNumber() throws IOException {
    Path log = edited("plain.csv", "(?m),\\d+$", ",500");
    Files.writeString(log, Files.readString(log).replace("time,tier", "time,note"));
    Path model = folder.resolve("plain.toml");
    Run run = calibrate(log, "--base", TIERS, "--out", model);
    run.text();

    assertThat(run.err()).contains("does not tell the tiers funds, jewellers apart");
    ModelFile file = ModelFile.read(model);
    assertThat(file.get("flow.funds.markout")).containsInstanceOf(Double.class);
    assertThat(file.get("flow.jewellers.markout")).isEqualTo(file.get("flow.funds.markout"));
  }

  @Test
  void aLogOfQuotesKeepsTheMarkoutsOfTheBaseOrSaysThatTheyAreLost() throws IOException {
    Path quotes =
        Files.writeString(
            folder.resolve("quotes.csv"),
            Files.readString(Run.ROOT.resolve("examples/client-flow.csv"))
                .replace("banks,", "Funds,"));
    Path model = folder.resolve("flow.toml");
    Path base = Run.ROOT.resolve("examples/gold-informed.toml");
    Run run = troy("calibrate", "--flow", quotes, "--base", base, "--out", model);
    run.text();

    assertThat(tiers(model))
        .filteredOn(tier -> tier.name().equals("Funds"))
        .singleElement()
        .satisfies(tier -> assertThat(tier.bid().markouts()).containsExactly(0.21, 0.36, 0.9));
    assertThat(run.err()).contains("markouts of jewellers are lost", "corporates has none");
  }

  @Test
  void aWrongZoneIsFoundAndCanBeCorrected() throws IOException {
    Path local = edited("local.csv", "Z,", ",");
    assertThat(calibrate(local, "--fills-zone=+02:00").err()).contains("--fills-shift=2h");
    assertThat(calibrate(local, "--fills-zone=+02:00", "--fills-shift=2h").text())
        .endsWith(calibrate(fills).text().replaceFirst("(?s).*Markouts are", ""));
  }

  @Test
  void thePageDrawsEachTierAndKeepsItsNameAsText() throws IOException {
    Path page = folder.resolve("fit.html");
    calibrate(edited("named.csv", "funds", "<i>funds"), "--html", page).text();
    assertThat(Files.readString(page))
        .contains("Markout of &lt;i&gt;funds after a trade", "Level of jewellers by size")
        .doesNotContain("<i>funds");
  }

  @Test
  void eachTierOfABookIsMeasuredOnItsOwnMetal() {
    Path book = Run.ROOT.resolve("examples/gold-silver.toml");
    Path both = folder.resolve("book.csv");
    Path log = folder.resolve("book-fills.csv");
    sample(book, both, log, "flow.silver.markout=1.5", "underlying.silver.spot_volatility=60");
    JsonNode json =
        troy("calibrate", both, "--base", book, "--fills", log, "--max-rows=500", "--json").json();

    assertThat(tier(json, "silver").get("standard_error").asDouble()).isLessThan(0.3);
    assertNear(tier(json, "silver"), 1.5);
    assertNear(tier(json, "gold"), 0);
  }

  @Test
  void badInputIsNamed() throws IOException {
    assertThat(calibrate(fills, "--out", folder.resolve("none.toml")).refusal())
        .contains("no tier for the markouts of", "funds", "--base");
    assertThat(calibrate(fills, "--markout-horizon=5s").refusal()).contains("at least 1m");
    assertThat(calibrate(fills, "--fills-zone=Mars").refusal()).contains("--fills-zone");
    assertThat(calibrate(fills, "--out", fills).refusal()).contains("is an input");
    assertThat(calibrate(edited("two.csv", "funds,spot", "funds,XAG")).refusal()).contains("XAG");
    assertThat(troy("calibrate", prices, "--fills-shift=1s").refusal()).contains("--fills LOG");
    assertThat(troy("calibrate", "--flow", fills).refusal()).contains("use --fills");
    assertThat(troy("sample", "--out", fills, "--fills", fills, "--force").refusal())
        .contains("the same file");
  }
}
