package io.troymm.format.xlsx;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.api.InvalidInputException;
import io.troymm.marketdata.DecimalMark;
import io.troymm.marketdata.PriceData;
import io.troymm.marketdata.PriceFiles;
import io.troymm.marketdata.PriceSeries;
import io.troymm.marketdata.ReadOptions;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One small table, as openpyxl and XlsxWriter wrote it in {@code write_samples.py}. */
class WorkbookTest {
  @TempDir Path folder;

  private static Path sample(String name) {
    return Path.of("src/test/resources", name + ".xlsx");
  }

  private static void assertIsTheTable(PriceData data) {
    PriceSeries series = data.series();
    assertThat(
            IntStream.range(0, series.size())
                .mapToObj(i -> series.time(i) + " " + series.spot(i) + " " + series.futures(i)))
        .containsExactly(
            "2030-01-02T23:10:00Z 2041.85 2061.5",
            "2030-01-03T00:00:00Z 2042.1 2061.75",
            "2030-01-03T01:20:07.250Z 2040.25 2059.6");
  }

  private static void assertRefused(Path file, String cause) {
    assertThatThrownBy(() -> PriceFiles.read(file))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith(file.toString())
        .hasMessageContaining(cause);
  }

  @ParameterizedTest
  @ValueSource(strings = {"notes-first", "date-and-clock", "formulas", "from-1904", "plain-1904"})
  void everyFormGivesTheSameSeriesUnderAnyName(String name) throws IOException {
    assertIsTheTable(PriceFiles.read(Files.copy(sample(name), folder.resolve("prices.csv"))));
  }

  @Test
  void theAccountNamesTheSheetAndTheRowThatExcelShows() {
    assertThat(String.join("\n", PriceFiles.read(sample("notes-first")).summary()))
        .contains("xlsx, part \"Prices\"", "no price (first at line 8, \"#N/A\")");
  }

  @Test
  void aDecimalMarkDoesNotChangeCellsThatAreNumbers() {
    ReadOptions comma = ReadOptions.builder().decimalMark(DecimalMark.COMMA).build();

    assertIsTheTable(PriceFiles.read(sample("formulas"), comma, comma));
  }

  @Test
  void sheetsMustBeChosenAndMayEachHoldALeg() {
    assertRefused(
        sample("two-sheets"), "--spot-part and --futures-part, from \"Spot\", \"Futures\"");
    assertIsTheTable(
        PriceFiles.read(
            sample("two-sheets"),
            ReadOptions.builder().part("spot").build(),
            ReadOptions.builder().part("Futures").build()));
  }

  @Test
  void aPriceAsLargeAsASerialDayStaysAPrice() {
    PriceSeries series =
        PriceFiles.read(
                sample("plain-1904"),
                ReadOptions.builder().column("near").build(),
                ReadOptions.builder().column("far").build())
            .series();

    assertThat(series.spot(0)).isEqualTo(46_001);
    assertThat(series.futures(0)).isEqualTo(46_100.25);
  }

  @Test
  void datesThatExcelSwappedAreRefused() {
    assertRefused(sample("swapped"), "day and month swapped");
  }

  @Test
  void formulasThatWereNeverCalculatedAreNamed() {
    assertRefused(sample("never-calculated"), "a formula with no saved value");
  }

  @Test
  void aWorkbookThatIsCutShortIsRefused() throws IOException {
    byte[] start = Arrays.copyOf(Files.readAllBytes(sample("formulas")), 2000);

    assertRefused(Files.write(folder.resolve("cut.xlsx"), start), "cut short");
  }

  /** The numbers are how far before an entry's name the zip directory has its checksum and size. */
  @ParameterizedTest
  @CsvSource({
    "xl/worksheets/sheet1.xml, 30, 1, damaged",
    "xl/worksheets/sheet1.xml, 22, 100, damaged",
    "xl/sharedStrings.xml, 22, 300000000, limit of 256 MiB"
  })
  void checksumsAndSizesAreChecked(String entry, int before, int value, String cause)
      throws IOException {
    byte[] bytes = Files.readAllBytes(sample("formulas"));
    int name = new String(bytes, ISO_8859_1).lastIndexOf(entry);
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(name - before, value);

    assertRefused(Files.write(folder.resolve("changed.xlsx"), bytes), cause);
  }
}
