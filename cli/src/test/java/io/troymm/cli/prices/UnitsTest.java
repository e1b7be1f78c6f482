package io.troymm.cli.prices;

import static io.troymm.cli.Run.GOLD;
import static io.troymm.cli.Run.troy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Futures in cents beside spot in dollars. */
class UnitsTest {
  @TempDir Path folder;
  private Path dollars;

  @BeforeEach
  void writePrices() {
    dollars = folder.resolve("dollars.csv");
    troy("sample", "--out", dollars, "--days", "7", "--step", "30m").text();
  }

  private Path inCents(int fromLine, int toLine) throws IOException {
    return withFutures(fromLine, toLine, price -> price.movePointRight(2));
  }

  private Path withFutures(int fromLine, int toLine, UnaryOperator<BigDecimal> change)
      throws IOException {
    List<String> lines = Files.readAllLines(dollars);
    for (int i = fromLine; i < Math.min(toLine, lines.size()); i++) {
      String[] cells = lines.get(i).split(",", -1);
      cells[2] = change.apply(new BigDecimal(cells[2])).toPlainString();
      lines.set(i, String.join(",", cells));
    }
    return Files.write(folder.resolve("changed.csv"), lines);
  }

  @Test
  void noModelIsWrittenUntilTheScaleIsGiven() throws IOException {
    Path cents = inCents(1, Integer.MAX_VALUE);
    Path model = folder.resolve("model.toml");

    assertThat(troy("calibrate", "--dynamics=ou", cents, "--out", model).refusal())
        .contains("a factor of 100", "--futures-scale 0.01");
    assertThat(model).doesNotExist();
    assertThat(logLikelihood(cents, "--futures-scale=0.01"))
        .isCloseTo(logLikelihood(dollars, "--scale=1"), within(1e-6));
  }

  @Test
  void aStretchInAnotherUnitIsRefusedToo() throws IOException {
    assertThat(troy("calibrate", "--dynamics=ou", inCents(100, 120)).refusal())
        .contains("a factor of 100 in 20 of", "--from and --to")
        .doesNotContain("back-adjusted");
  }

  @Test
  void slipsTooFrequentToDropAreRefused() throws IOException {
    for (int line = 10; line < 200; line += 5) {
      dollars = inCents(line, line + 1);
    }
    assertThat(troy("calibrate", "--dynamics=ou", dollars).refusal())
        .contains("a factor of 100 in 38 of");
  }

  @Test
  void aLastingChangeOfUnitInBothLegsIsRefusedUnlessTheRangeAvoidsIt() throws IOException {
    List<String> lines = Files.readAllLines(dollars);
    for (int i = 200; i < lines.size(); i++) {
      lines.set(i, lines.get(i).replaceAll(",([\\d.]+)", ",$1e2"));
    }
    Path changed = Files.write(folder.resolve("changed.csv"), lines);
    String lastInDollars = lines.get(199).substring(0, lines.get(199).indexOf(','));

    assertThat(troy("calibrate", "--dynamics=ou", changed).refusal())
        .contains("changed.csv:201: ", "a change of unit");
    assertThat(troy("calibrate", "--dynamics=ou", changed, "--to", lastInDollars).text())
        .contains("Using 199 rows");
    String firstInCents = lines.get(200).substring(0, lines.get(200).indexOf(','));
    assertThat(troy("backtest", GOLD, changed, "--paths", 2, "--from", firstInCents).text())
        .contains("dropped 199 rows: outside the date range");
  }

  @Test
  void aFactorThatIsNoChangeOfUnitMayBeABackAdjustment() throws IOException {
    Path adjusted = withFutures(1, Integer.MAX_VALUE, BigDecimal.valueOf(3000)::add);
    assertThat(troy("calibrate", "--dynamics=ou", adjusted).refusal()).contains("back-adjusted");
  }

  private static double logLikelihood(Path prices, String scale) {
    return troy("calibrate", "--dynamics=ou", prices, scale, "--json")
        .json()
        .required("log_likelihood")
        .asDouble();
  }
}
