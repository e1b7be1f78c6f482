package io.troymm.cli;

import static io.troymm.cli.Run.GOLD;
import static io.troymm.cli.Run.troy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Names that a terminal would obey still load, and are shown as escapes. */
class ControlCharactersTest {
  /** An escape code, a new line, the 8-bit form of an escape code, and a right-to-left override. */
  private static final String ESCAPED = "\\u001B[2J\\u000Aforged\\u009B\\u202E";

  private static final String RAW = "\033[2J\nforged\233" + (char) 0x202E;
  private static final String UNPRINTABLE = "[\\p{Cc}\\p{Cf}&&[^\\n]]|(?m)^forged";

  @TempDir Path folder;
  private Path model;

  @BeforeEach
  void writeAModelWithSuchNames() throws IOException {
    String text =
        Files.readString(GOLD)
            .replace("XAUUSD", "name" + ESCAPED)
            .replace("\"oz\"", "\"oz" + ESCAPED + "\"\ncurrency = \"USD" + ESCAPED + "\"")
            .replace("flow.default", "flow.\"tier" + ESCAPED + "\"")
            .replace(".futures]", ".\"futures" + ESCAPED + "\"]")
            .replace(", futures = 0.0", "")
            .replace("\"1h\"", "\"1m\"")
            .replace("efp_mean = 0.0", "names.futures = \"futures" + ESCAPED + "\"");
    model = Files.writeString(folder.resolve("model.toml"), text);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "quote",
        "quote --json",
        "quote --position x=1 --verbose",
        "simulate --paths 10",
        "validate --grid coarse --solver riccati --max-loss 0 --verbose"
      })
  void noneReachesTheTerminal(String command) {
    Run run = troy(Stream.concat(Stream.of(command.split(" ")), Stream.of(model)).toArray());

    assertThat((run.out() + run.err()).replaceAll("(?m)^\t+", ""))
        .contains("\\u001B[2J")
        .doesNotContainPattern(UNPRINTABLE);
  }

  @Test
  void jsonKeepsTheNameItself() {
    assertThat(troy("quote", model, "--json").json().get("model").asText()).isEqualTo("name" + RAW);
  }

  @Test
  void noneReachesTheHeaderOfASweepOrATrace() throws IOException {
    Path sweep = folder.resolve("sweep.csv");
    Path prices = folder.resolve("prices.csv");
    Path trace = folder.resolve("trace.csv");
    troy("sweep", model, "--vary", "hedge.spot.psi=0.4", "--paths", 10, "--out", sweep).text();
    troy("sample", "--days", 1, "--out", prices).text();
    Run backtest = troy("backtest", model, prices, "--paths", 2, "--trace", trace);

    assertThat(List.of(Files.readString(sweep), Files.readString(trace), backtest.text()))
        .allSatisfy(
            text -> assertThat(text).contains("futures\\u001B").doesNotContainPattern(UNPRINTABLE));
  }

  @Test
  void anErrorThatQuotesAFileStaysOnOneLine() throws IOException {
    Path prices = Files.writeString(folder.resolve("prices.csv"), RAW);
    String assignment = "\"" + ESCAPED + "\"=1";

    for (Run run : List.of(troy("calibrate", prices), troy("quote", GOLD, "--set", assignment))) {
      assertThat(run.refusal())
          .hasLineCount(1)
          .contains("\\u202E")
          .doesNotContainPattern(UNPRINTABLE);
    }
  }

  @Test
  void aReadersOwnMessagesHoldNoLineBreakToEscape() throws IOException {
    Path log =
        Files.writeString(
            folder.resolve("log.csv"),
            "size,offset_bp,seconds_shown,fills\n100,0.1,-5,1\n100,0.2,-5,1\n");
    Path prices =
        Files.writeString(
            folder.resolve("prices.csv"), "time,spot,futures\n2025-01-05T23:05:00Z,2049.8,\n");

    assertThat(troy("calibrate", "--flow", log).refusal()).hasLineCount(2).doesNotContain("\\u");
    assertThat(troy("calibrate", prices).refusal()).contains("no price").doesNotContain("\\u");
  }
}
