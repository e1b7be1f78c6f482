package io.troymm.cli.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.analysis.underlying.Underlying;
import io.troymm.api.InvalidInputException;
import io.troymm.marketdata.PriceSeries;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

class PriceOptionsTest {
  private static final Underlying ONLY =
      new Underlying("", Optional.empty(), "spot", Optional.of("futures"), Optional.of("efp"));

  @TempDir Path folder;

  private static final class Host {
    @CommandLine.Parameters(index = "0")
    String model;

    @CommandLine.Mixin PriceOptions prices;
  }

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(
        folder.resolve("both.csv"),
        """
        time,spot,futures
        2030-01-01T23:00Z,10,11
        2030-01-02T00:00Z,12,13
        2030-01-02T23:59Z,14,15
        2030-01-03T00:00Z,16,17
        """);
    Files.writeString(
        folder.resolve("spot.csv"), "time,price\n01/02/2030 12:00,10.5\n01/02/2030 12:01,10.6\n");
    Files.writeString(folder.resolve("futures.csv"), "time,price\n01/02/2030 10:00,11.5\n");
  }

  private PriceSeries read(String line) {
    String[] args =
        Arrays.stream(("model " + line).split(" ", -1))
            .map(arg -> arg.endsWith(".csv") ? folder.resolve(arg).toString() : arg)
            .toArray(String[]::new);
    Host host = CommandLine.populateCommand(new Host(), args);
    assertThat(host.model).isEqualTo("model");
    return Objects.requireNonNull(host.prices.read(List.of(ONLY)).get(ONLY)).series();
  }

  @Test
  void aLegsOwnOptionBeatsTheOneForBoth() {
    PriceSeries series =
        read(
            "--spot-file spot.csv --futures-file futures.csv --date-order dmy --spot-zone"
                + " europe/athens --zone UTC --futures-staleness 1m");

    assertThat(series.size()).isEqualTo(2);
    assertThat(series.time(1)).isEqualTo("2030-02-01T10:01:00Z");
    assertThat(series.futures(1)).isEqualTo(11.5);
  }

  @ParameterizedTest
  @CsvSource({
    "2030-01-02,2030-01-02,2",
    "2030-01-02T00:00,2030-01-03T00:00Z,3",
    "2030-01-02T01:00+01:00,2030-01-02T00:00,1"
  })
  void aRangeIncludesBothItsEnds(String from, String to, int rows) {
    PriceSeries series = read("both.csv --from " + from + " --to " + to);

    assertThat(series.size()).isEqualTo(rows);
    assertThat(series.spot(0)).isEqualTo(12);
  }

  @ParameterizedTest
  @CsvSource({
    "--spot-file spot.csv, both --spot-file and --futures-file",
    "both.csv --spot-file spot.csv, either PRICES",
    "none.csv, no such file",
    "both.csv --futures-zone Mars, --futures-zone: \"Mars\" is not a time zone",
    "both.csv --bar-stamp strat, did you mean \"start\"",
    "both.csv --staleness 5, --staleness: \"5\" is not a duration",
    "both.csv --staleness 1e30d, must be from 0s",
    "both.csv --from 12/01/2030, write a day like",
    "both.csv --from 2030-01-03 --to 2030-01-02, is after --to",
    "both.csv --from 2031-01-01, no price is in the date range",
    "--spot-file spot.csv --futures-file futures.csv, --spot-date-order dmy"
  })
  void badArgumentsNameTheirCause(String line, String cause) {
    assertThatThrownBy(() -> read(line))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }
}
