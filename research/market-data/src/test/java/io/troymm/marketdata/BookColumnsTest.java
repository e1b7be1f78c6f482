package io.troymm.marketdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BookColumnsTest {
  @TempDir Path folder;

  @Test
  void anInstrumentIsFoundByItsNameHoweverThatIsSpelled() throws IOException {
    Path file =
        write(
            """
        Time,Gold Spot (USD),GOLD-FUTURES,silver_spot_bid,silver_spot_ask,silver_futures_close,silver_futures_volume
        2025-01-06 10:00,2000,2010,24.9,25.1,25.2,7
        2025-01-06 10:05,2001,2011,25.0,25.2,25.3,9
        """);
    PriceSeries gold = read(file, "gold").series();
    PriceSeries silver = read(file, "silver").series();
    assertThat(new double[] {gold.spot(1), gold.futures(1), silver.spot(1), silver.futures(1)})
        .containsExactly(new double[] {2001, 2011, 25.1, 25.3}, within(1e-9));
  }

  @Test
  void aBlankCellCostsOnlyItsOwnUnderlyingARow() throws IOException {
    StringBuilder text = new StringBuilder("time,gold_spot,gold_futures,silver_spot\n");
    for (int minute = 10; minute < 30; minute++) {
      text.append(
          "2025-01-06 10:"
              + minute
              + ",20"
              + minute
              + ",21"
              + minute
              + ","
              + (minute % 2 == 0 ? "25." + minute : "")
              + "\n");
    }
    Path file = write(text.toString());
    PriceData silver = PriceFiles.readSpot(file, named("silver_spot"));

    assertThat(read(file, "gold").series().size()).isEqualTo(20);
    assertThat(silver.series().size()).isEqualTo(10);
    assertThat(silver.series().futures(1)).isEqualTo(25.12);
    assertThat(silver.warnings()).isEmpty();
  }

  @Test
  void namesMayBeSymbolsInAColumn() throws IOException {
    Path file =
        write(
            """
        time,symbol,price
        2025-01-06 10:00,gold_spot,2000
        2025-01-06 10:00,gold_futures,2010
        2025-01-06 10:00,silver_spot,25
        2025-01-06 10:05,gold_futures,2011
        2025-01-06 10:05,gold_spot,2001
        """);
    PriceSeries gold = read(file, "gold").series();
    assertThat(List.of(gold.spot(1), gold.futures(1))).containsExactly(2001.0, 2011.0);
  }

  @Test
  void contractsCountOnlyForTheInstrumentThatTheirColumnNames() throws IOException {
    String rows =
        """
        2025-01-06 10:00,2000,2010,25,25.2,SIH5
        2025-01-06 10:05,2001,2011,25.1,25.5,SIK5
        """;
    String header = "time,gold_spot,gold_futures,silver_spot,silver_futures,";
    Path named = write(header + "silver_contract\n" + rows);
    assertThat(read(named, "silver").contractChanges()).hasSize(1);
    assertThat(read(named, "gold").namesContracts()).isFalse();

    PriceData unclear = read(write(header + "contract\n" + rows), "gold");
    assertThat(unclear.namesContracts()).isFalse();
    assertThat(unclear.warnings()).singleElement().asString().contains("gold_futures_contract");
  }

  @Test
  void noOtherColumnStandsInForOneThatIsMissing() throws IOException {
    Path file = write("time,gold_spot,gold_futures\n2025-01-06 10:00,2000,2010\n");
    assertThatThrownBy(() -> read(file, "silver"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no column is named silver_spot");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("book.csv"), text);
  }

  private static PriceData read(Path file, String metal) {
    return PriceFiles.read(file, named(metal + "_spot"), named(metal + "_futures"));
  }

  private static ReadOptions named(String instrument) {
    return ReadOptions.builder().instrument(instrument).build();
  }
}
