package io.troymm.cli.rolls;

import static io.troymm.cli.Run.GOLD;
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
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Both commands on synthetic files that each hold one jump. */
class JumpsInPricesTest {
  private static final Path FILES = Run.ROOT.resolve("cli/src/test/resources/jumps");
  private static final Path SILVER = Run.ROOT.resolve("examples/silver.toml");
  private static final Path WEEKEND_ROLL = FILES.resolve("weekend-roll.csv");
  private static final String SUNDAY = "2026-02-22T23:00:00Z";

  @TempDir Path folder;

  /** Returns the JSON of a calibration and of a backtest. */
  private static List<JsonNode> both(Path model, Path prices, String... options) {
    return Stream.of(
            List.<Object>of("calibrate", prices, "--dynamics=ou", "--base", model),
            List.<Object>of("backtest", model, prices, "--paths=2", "--no-comparison"))
        .map(
            command -> {
              List<Object> args = new ArrayList<>(command);
              args.add("--json");
              args.addAll(List.of(options));
              return troy(args.toArray()).json();
            })
        .toList();
  }

  private static void assertOneRoll(List<JsonNode> results, String time, String source) {
    for (JsonNode json : results) {
      assertThat(json.get("rolls").findValuesAsText("time")).containsExactly(time);
      assertThat(json.at("/rolls/0/source").asText()).isEqualTo(source);
    }
  }

  @Test
  void aNoisyRollOverAWeekendIsFoundFromEverySource() throws IOException {
    JsonNode unaided = troy("calibrate", WEEKEND_ROLL, "--dynamics=ou", "--json").json();
    assertOneRoll(List.of(unaided), SUNDAY, "inferred");
    assertThat(unaided.at("/parameters/efp_reversion/estimate").asDouble())
        .isCloseTo(4.2, within(0.4));
    assertOneRoll(both(SILVER, WEEKEND_ROLL), SUNDAY, "calendar");
    assertOneRoll(both(SILVER, WEEKEND_ROLL, "--roll=2026-02-21T12:00"), SUNDAY, "given");

    List<String> lines = new ArrayList<>(Files.readAllLines(WEEKEND_ROLL));
    lines.replaceAll(
        line ->
            line
                + (line.startsWith("time")
                    ? ",contract"
                    : line.compareTo(SUNDAY) < 0 ? ",SIH6" : ",SIK6"));
    assertOneRoll(
        both(SILVER, Files.write(folder.resolve("named.csv"), lines)), SUNDAY, "contract");
  }

  @Test
  void aFittedModelKeepsItsCalendarWhichSetCanGive() {
    Path out = folder.resolve("fitted.toml");
    troy("calibrate", WEEKEND_ROLL, "--dynamics=ou", "--base", SILVER, "--out", out).text();
    assertThat(ModelFile.read(out).get("basis.efp.contract")).contains("SI");

    for (String calendar : List.of("contract=\"SI\"", "contract={months=[3,5]}")) {
      Run run = troy("calibrate", WEEKEND_ROLL, "--set", "basis.efp." + calendar, "--json");
      assertOneRoll(List.of(run.json()), SUNDAY, "calendar");
    }
    assertThat(troy("calibrate", WEEKEND_ROLL, "--set", "basis.efp.contract=\"HG\"").refusal())
        .contains("basis.efp.contract", "HG");
  }

  @Test
  void aBlowOutStaysAndIsNamed() {
    Path prices = FILES.resolve("blow-out.csv");
    List<JsonNode> results = both(GOLD, prices);
    for (JsonNode json : results) {
      assertThat(json.get("rolls")).isEmpty();
      assertThat(json.get("dislocations")).hasSize(1);
      assertThat(json.at("/dislocations/0/start").asText()).startsWith("2025-03-14T1");
      assertThat(json.at("/dislocations/0/peak_bp").asDouble()).isCloseTo(110, within(5.0));
    }
    assertThat(results.get(0).get("rows").asInt()).isEqualTo(1000);
    assertThat(results.get(0).at("/without_dislocations/rows").asInt()).isBetween(980, 990);
    assertThat(results.get(1).get("jumps_left_out")).isEmpty();

    Run text = troy("calibrate", prices, "--dynamics=ou");
    assertThat(text.text()).contains("which stay in the data: 1.", "Without dislocations, fitted");
    assertThat(text.err()).contains("a dislocation of 108 bp");
  }

  @Test
  void aFallInContangoIsARealMove() {
    for (JsonNode json : both(GOLD, FILES.resolve("real-jump.csv"))) {
      assertThat(json.get("rolls")).isEmpty();
      assertThat(json.get("warnings").toString()).contains("2025-03-09T06:00:00Z", "--roll");
    }
  }
}
