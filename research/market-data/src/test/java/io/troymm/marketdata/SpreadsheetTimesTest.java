package io.troymm.marketdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Clocks as plain numbers, and dates that a spreadsheet has converted in part. */
class SpreadsheetTimesTest extends Scratch {
  private static final ReadOptions BY_TIME = ReadOptions.builder().timeColumn("Time").build();

  private Path oneDay(String name, String date, String first, String second) {
    return file(
        "Date;%s;spot;futures\n%s;%s;10;11\n%s;%s;12;13\n"
            .formatted(name, date, first, date, second));
  }

  private Path dates(String dates) {
    return file(
        Stream.of(dates.split(" "))
            .collect(Collectors.joining(",10,11\n", "time,spot,futures\n", ",10,11\n")));
  }

  @ParameterizedTest
  @CsvSource({
    "Time,2030-01-02,0.25,0.541666666666667",
    "Time,47485,'0,25','0,541667'",
    "hour,2030-01-02,6,13"
  })
  void aNumberThatIsPlainlyAClockIsRead(String name, String date, String first, String second) {
    assertThat(rows(PriceFiles.read(oneDay(name, date, first, second))))
        .containsExactly("2030-01-02T06:00:00Z 10.0 11.0", "2030-01-02T13:00:00Z 12.0 13.0");
  }

  @ParameterizedTest
  @CsvSource({"0.25,0.5", "06:00,12:00"})
  void theChosenColumnMayBeTheClock(String first, String second) {
    assertThat(
            spots(PriceFiles.read(oneDay("Time", "2030-01-02", first, second), BY_TIME, BY_TIME)))
        .containsExactly("2030-01-02T06:00:00Z 10.0", "2030-01-02T12:00:00Z 12.0");
  }

  @ParameterizedTest
  @CsvSource({"6,13", "21600,46800", "21600000000000,46800000000000"})
  void aClockOfUnknownUnitIsNamedAsTheCause(String first, String second) {
    assertThat(PriceFiles.read(oneDay("Time", "2030-01-02", first, second)).warnings())
        .singleElement()
        .asString()
        .contains("one row a day", "column \"Time\"", "13:30:00");
  }

  @Test
  void aChosenClockOfUnknownUnitIsRefused() {
    assertThatThrownBy(
            () -> PriceFiles.read(oneDay("Time", "2030-01-02", "6", "13"), BY_TIME, BY_TIME))
        .hasMessageContainingAll("\"Time\" has no dates", "13:30:00");
  }

  @Test
  void hoursBesideMinutesAndATimeToExpiryAreNoClock() {
    Path minutes =
        file("date,hour,minute,spot,futures\n2030-01-02,6,30,10,11\n2030-01-02,7,30,12,13");
    Path years = file("date,time,spot,futures\n2030-01-02,0.25,10,11\n2030-01-03,0.247,12,13");

    assertThat(PriceFiles.read(minutes).warnings()).singleElement().asString().contains("\"hour\"");
    assertThat(spots(PriceFiles.read(years))).startsWith("2030-01-02T00:00:00Z 10.0");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2030-11-01 2030-12-01 13/01/2030",
        "01/31/2030 2030-01-02 2030-02-02 02/13/2030",
        "2030-11-12 2030-12-12 13/12/2030"
      })
  void swappedDaysAndMonthsAreRefused(String dates) {
    assertThatThrownBy(() -> PriceFiles.read(dates(dates)))
        .hasMessageContaining("day and month swapped");
  }

  @ParameterizedTest
  @ValueSource(strings = {"2030-01-11 2030-01-12 13/01/2030", "2030-10-01 2030-11-01 2030-12-01"})
  void datesThatRunOnAsWrittenAreKept(String dates) {
    assertThat(rows(PriceFiles.read(dates(dates)))).hasSize(3);
  }
}
