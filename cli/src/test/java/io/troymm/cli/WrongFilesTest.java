package io.troymm.cli;

import static io.troymm.cli.Run.GOLD;
import static io.troymm.cli.Run.troy;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A file of the wrong kind is named for what it is, in one line. */
class WrongFilesTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {3, 40_000})
  void pricesOfAnyLengthAreNotAModel(int rows) throws IOException {
    Path prices = file("time,spot,futures\n" + "2025-01-05T23:05:00Z,2049.8,2057.0\n".repeat(rows));

    assertThat(troy("backtest", prices, GOLD).refusal())
        .hasLineCount(1)
        .contains("is a table of data", "MODEL first");
  }

  @Test
  void aModelIsNotPricesOrAQuoteLog() {
    for (Run run :
        List.of(
            troy("calibrate", GOLD),
            troy("calibrate", "--flow", GOLD),
            troy("backtest", GOLD, GOLD))) {
      assertThat(run.refusal()).hasLineCount(1).contains("is a model file", "--base");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{\"model\": \"XAUUSD\", \"value\": 1}|JSON",
        "[{\"time\": 1, \"spot\": 2}]|JSON",
        "<!DOCTYPE html><p>1,2,3|HTML",
        "PK\3\4xl/workbook.xml|workbook",
        "%PDF-1.7|PDF"
      })
  void otherKindsAreNeither(String text, String kind) throws IOException {
    for (String command : List.of("quote", "calibrate")) {
      assertThat(troy(command, file(text)).refusal()).hasLineCount(1).contains(kind);
    }
  }

  @Test
  void aModelWithALongListAndOneSlipIsStillAModel() throws IOException {
    Path model = file(Files.readString(GOLD) + "list = [\n" + "1,\n".repeat(100) + "]\nslip\n");

    assertThat(troy("quote", model).refusal()).contains("in `slip`");
  }

  @ParameterizedTest
  @ValueSource(strings = {"some words %d\n", "key%d = 1\n"})
  void onlyTheFirstFaultsArePrintedAndTheRestAreCounted(String line) throws IOException {
    String lines = IntStream.range(0, 500).mapToObj(line::formatted).collect(Collectors.joining());

    assertThat(troy("quote", file(lines + Files.readString(GOLD))).refusal().lines())
        .hasSize(21)
        .endsWith("error: and 480 more");
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("given"), text);
  }
}
