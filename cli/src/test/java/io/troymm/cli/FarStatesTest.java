package io.troymm.cli;

import static io.troymm.cli.Run.GOLD;
import static io.troymm.cli.Run.troy;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A state far outside a model's range earns one warning, which names the likely cause. */
class FarStatesTest {
  @TempDir Path folder;

  /** Gold's EFP has a stationary standard deviation of 5 / √(2 × 8) = 1.25 bp. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          quote gold --spot 2055.91 --futures 2095.70 | 193.5 bp, 155 standard deviations | --carry is probably missing
          quote gold-nested --spot 2055.91 --futures 2095.70 | efp is 193.5 bp | --carry is probably missing
          quote gold-nested --spot 2055.91 --futures 2064.70 | efp is 42.8 bp | --carry is probably missing; if that mean has moved
          quote gold --spot 2095.70 --futures 2055.91 | efp is -189.9 bp | may be swapped
          quote gold --spot 2095.70 --futures 2055.91 --carry 193 | efp is -382.9 bp | probably swapped
          quote gold --spot 2055.91 --futures 2095.70 --carry 1.93 | efp is 191.6 bp | in percent or in USD
          quote gold --spot 2055.91 --futures 2095.70 --carry 39.79 | efp is 153.7 bp | in percent or in USD
          quote gold --spot 2055.91 --futures 2095.70 --set basis.efp.carry=22 | 193.5 bp apart | out of date
          quote gold --spot 2055.91 --futures 23.10 | efp is -9,887.6 bp | different metals
          quote gold --factor efp=3 --set dynamics.efp_volatility=0 | holds it at 0.0 bp | net of carry
          quote gold --spot 66.10 | 0.0322 times the reference_price | not in USD per oz
          quote gold --spot 4100 | 2.00 times the reference_price | out of date
          quote gold-silver --price silver_spot=2051 | the price of silver_spot | the price of gold_spot
          quote gold --position spot=2050000 | net position in spot | not in USD
          quote gold --position spot=40000 --position futures=39000 | 79,000 oz | minus sign
          quote gold --position spot=300000 --position futures=-300000 | hedged position in futures | are in oz
          quote gold-silver --position silver_spot=5e6 | net position in silver_spot | 100,000 oz
          simulate gold-nested --paths 2 --time 59m --factor mean=500 | mean is 500.0 bp | in bp
          simulate gold --paths 2 --time 59m --position spot=-60000 | -60,000 oz | are in oz
          """)
  void itIsNamedWithItsCause(String command, String what, String cause) {
    Run run = run(command);

    assertThat(warnings(run))
        .filteredOn(text -> text.contains(what))
        .singleElement()
        .asString()
        .contains(cause);
    assertThat(run.err()).contains(what);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "quote gold --position spot=1000 --spot 2055.91 --futures 2060.70 --carry 22",
        "quote gold --position spot=9000 --position futures=-8000 --factor efp=-7",
        "quote gold --factor efp=100 --set dynamics.efp_reversion=0",
        "quote gold-nested --factor efp=30 --factor mean=30",
        "quote gold-nested --spot 2055.91 --futures 2064.70 --carry 22 --factor mean=20",
        "quote gold-silver --position silver_spot=-300000 --price silver_spot=23.10",
        "quote ndf --position ndf=5e6 --price onshore=83.10 --price ndf=83.21 --carry 12"
      })
  void aPlausibleStateEarnsNone(String command) {
    assertThat(warnings(run(command + " --solver riccati")))
        .singleElement()
        .asString()
        .startsWith("riccati ignores");
  }

  @Test
  void aReportOnATradeThatNoClientMakesSaysSo() {
    assertThat(
            run("report gold --study ladder --trade 2e6 --out " + folder.resolve("r.html")).err())
        .contains("the net position in spot, 2,000,000 oz");
  }

  @Test
  void aBacktestSaysIfItsFixedCarryIsWrong() {
    Path prices = folder.resolve("prices.csv");
    troy("sample", GOLD, "--days", 1, "--out", prices).text();
    String command = "backtest gold " + prices + " --paths 2 --no-comparison --fixed-carry";

    assertThat(run(command).err()).contains("basis.efp.carry, 0 bp, does not suit these prices");
    assertThat(warnings(run(command + " --set basis.efp.carry=34")))
        .noneMatch(text -> text.contains("does not suit"));
  }

  private static Run run(String command) {
    Object[] words = Arrays.stream((command + " --json").split(" ")).toArray();
    words[1] = GOLD.resolveSibling(words[1] + ".toml");
    return troy(words);
  }

  private static List<String> warnings(Run run) {
    List<String> texts = new ArrayList<>();
    run.json().get("warnings").forEach(text -> texts.add(text.asText()));
    return texts;
  }
}
