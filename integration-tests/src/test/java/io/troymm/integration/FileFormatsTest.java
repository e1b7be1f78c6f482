package io.troymm.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import io.troymm.marketdata.PriceFiles;
import io.troymm.marketdata.PriceSeries;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats of {@code lib/formats} in the real distribution, and one that a team adds. */
class FileFormatsTest {
  @TempDir static Path folder;
  private static Path troy;
  private static Path plugins;

  @BeforeAll
  static void unpackAndWriteATickLog() throws IOException {
    troy =
        Shell.unpackArchive(Files.createDirectory(folder.resolve("my troy"))).resolve("bin/troy");
    plugins = PluginJars.example(folder.resolve("plugins/desk-plugin.jar")).getParent();
    Shell.run(folder, troy, "sample", "--out=prices.csv", "--days=7", "--step=30m").text();
    PriceSeries series = PriceFiles.read(folder.resolve("prices.csv")).series();
    try (var log = new DataOutputStream(Files.newOutputStream(folder.resolve("prices.log")))) {
      log.writeBytes("TICKLOG1");
      for (int row = 0; row < series.size(); row++) {
        log.writeLong(series.time(row).toEpochMilli());
        log.writeDouble(series.spot(row));
        log.writeDouble(series.futures(row));
      }
    }
  }

  /** The samples are too short to fit, so a date range makes the command say what it has read. */
  @ParameterizedTest
  @ValueSource(strings = {"formulas.xlsx", "polars.parquet", "pandas-index.parquet"})
  void theBundledFormatsAreRead(String name) {
    String module = "research/format-" + name.substring(name.indexOf('.') + 1);
    Path sample = Shell.ROOT.resolve(module + "/src/test/resources/" + name);

    assertThat(Shell.run(folder, troy, "calibrate", sample, "--to=2000-01-01").err().lines())
        .singleElement()
        .asString()
        .contains("the prices run from 2030-01-02T23:");
  }

  @Test
  void aQuoteLoadsNoneOfThem() {
    Shell.run(folder, troy, "init", "gold.toml").text();

    assertThat(
            Shell.run(folder, "env", "TROY_OPTS=-Xlog:class+load", troy, "quote", "gold.toml")
                .text())
        .contains("io.troymm.cli.Main")
        .doesNotContain("io.troymm.format", "parquet", "fastexcel");
  }

  @ParameterizedTest
  @EnumSource
  void aTeamsFormatIsListedAndGivesTheSameFit(Route route) throws IOException {
    assertThat(route.troy(plugins, "plugins").text()).contains("\"tick-log\"", "\"xlsx\"");
    assertThat(logLikelihood(route, "prices.log")).isEqualTo(logLikelihood(route, "prices.csv"));
  }

  private static double logLikelihood(Route route, String file) throws IOException {
    String json = route.troy(plugins, "calibrate", "--dynamics=ou", file, "--json").text();
    return new ObjectMapper().readTree(json).required("log_likelihood").asDouble();
  }
}
