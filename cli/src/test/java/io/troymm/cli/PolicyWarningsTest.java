package io.troymm.cli;

import static io.troymm.cli.Run.GOLD;
import static io.troymm.cli.Run.troy;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a solver says against its own policy reaches the user once, wherever that policy does. */
class PolicyWarningsTest {
  private static final String SPREADS = "riccati ignores the spreads";

  @TempDir Path folder;

  @Test
  void aQuoteHasItBesideTheValue() {
    List<String> lines = troy("quote", GOLD).text().lines().toList();

    assertThat(lines.get(lines.size() - 2)).startsWith("Value to the horizon");
    assertThat(lines.get(lines.size() - 1)).contains(SPREADS, "two-scale");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "quote",
        "simulate --paths 4",
        "report --study ladder,zones,skew --out OUT",
        "sweep --vary hedge.spot.psi=0.3,0.4,0.5 --paths 4 --out OUT",
        "backtest PRICES --paths 2"
      })
  void itIsSaidOnceAndOnlyOfThatSolver(String command) {
    troy("sample", "--days", 1, "--out", folder.resolve("PRICES")).text();
    Run paper = run(command);

    assertThat(paper.json().get("warnings").toString()).containsOnlyOnce(SPREADS);
    assertThat(paper.err()).containsOnlyOnce(SPREADS);
    assertThat(run(command + " --solver two-scale").text()).doesNotContain(SPREADS);
  }

  @Test
  void aReportHasItAboveEverythingElse() throws IOException {
    run("report --study ladder --out OUT").text();

    assertThat(Files.readString(folder.resolve("OUT")))
        .containsSubsequence("<h1", SPREADS, "The studies of", "<h2");
  }

  @Test
  void whereTheTrueWorthIsMeasuredItIsNoReasonToDoubtTheResult() throws IOException {
    JsonNode validation =
        run("validate --grid coarse --solver riccati --set objective.horizon=1m").json();
    run("sweep --vary hedge.spot.psi=0.3 --paths 4 --out OUT").text();

    assertThat(validation.at("/solvers/0/warnings/0").asText()).startsWith(SPREADS);
    assertThat(validation.get("warnings").toString()).doesNotContain(SPREADS);
    assertThat(Files.readString(folder.resolve("OUT")))
        .contains("riccati,ok")
        .doesNotContain(SPREADS);
  }

  private Run run(String command) {
    List<Object> words = new ArrayList<>();
    for (String word : (command + " --json").split(" ", -1)) {
      words.add(word.equals("OUT") || word.equals("PRICES") ? folder.resolve(word) : word);
    }
    words.add(1, GOLD);
    return troy(words.toArray());
  }
}
