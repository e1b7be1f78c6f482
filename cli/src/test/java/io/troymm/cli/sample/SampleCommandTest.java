package io.troymm.cli.sample;

import static io.troymm.cli.Run.troy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import io.troymm.cli.Run;
import io.troymm.marketdata.PriceFiles;
import io.troymm.marketdata.PriceSeries;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleCommandTest {
  @TempDir Path folder;

  @Test
  void aSeedFixesTheFileAndTheMarketHasItsBreaks() {
    Path first = folder.resolve("first.csv");
    Path second = folder.resolve("second.csv");
    JsonNode json = troy("sample", "--out", first, "--days", 7, "--step", "1h", "--json").json();
    troy("sample", "--out", second, "--days", 7, "--step", "1h").text();

    assertThat(json.get("rows").intValue()).isEqualTo(5 * 23);
    assertThat(first).hasSameBinaryContentAs(second);
  }

  @Test
  void dailyRowsComeOnEveryWeekday() {
    Path file = folder.resolve("daily.csv");
    JsonNode json = troy("sample", "--out", file, "--days", 28, "--step", "1d", "--json").json();
    assertThat(json.get("rows").intValue()).isEqualTo(20);
  }

  @Test
  void dailyRowsAreNotDrownedInSpikes() {
    Path file = folder.resolve("daily.csv");
    troy("sample", "--out", file, "--days", 200, "--step", "1d").text();
    JsonNode fit = troy("calibrate", file, "--dynamics", "ou", "--json").json();
    assertThat(fit.get("rolls")).hasSize(3);
    assertThat(fit.at("/parameters/observation_noise/estimate").asDouble()).isLessThan(3);
  }

  @Test
  void aCleanSampleIsTheModelAlone() {
    Path file = folder.resolve("ndf.csv");
    troy(
            "sample",
            Run.ROOT.resolve("examples/ndf.toml"),
            "--out",
            file,
            "--clean",
            "--noise",
            0,
            "--days",
            2,
            "--set",
            "dynamics.efp_volatility=0",
            "--set",
            "dynamics.efp_mean=12")
        .text();

    PriceSeries prices = PriceFiles.read(file).series();
    assertThat(prices.size()).isEqualTo(2 * 288);
    assertThat(prices.spot(0)).isCloseTo(83, within(0.1));
    assertThat(prices.basisBp(300)).isCloseTo(12, within(1e-3));
  }

  @Test
  void refusesWhatItCannotWrite() {
    Path file = folder.resolve("prices.csv");
    assertThat(troy("sample", "--out", file, "--step", "0.001s").refusal())
        .contains("20000000 steps");
    assertThat(troy("sample", "--out", file, "--days", 0).refusal()).contains("--days");

    assertThat(troy("sample", "--out", file, "--step", "7d").refusal()).contains("closed");
    assertThat(troy("sample", "--out", file, "--step", "5x").refusal()).contains("--step");
    assertThat(file).doesNotExist();
    troy("sample", "--out", file, "--days", 1).text();
    assertThat(troy("sample", "--out", file).refusal()).contains("--force");
  }
}
