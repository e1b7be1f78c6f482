package io.troymm.marketdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A column that says which contract each futures price belongs to. */
class ContractsTest extends Scratch {
  /** Writes one row a day from 1 January, each ending in the given cells. */
  private Path days(String header, String... cells) {
    return file(
        IntStream.range(0, cells.length)
            .mapToObj(i -> "2030-01-0%s,10.%s,%s".formatted(i + 1, i + 1, cells[i]))
            .collect(Collectors.joining("\n", header + "\n", "\n")));
  }

  private static Instant day(int day) {
    return Instant.parse("2030-01-0" + day + "T00:00:00Z");
  }

  @ParameterizedTest
  @CsvSource({
    "contract,GCG0,GCJ0",
    "symbol,GCG30 Comdty,GCJ30 Comdty",
    "futures_contract,GC 02-30,GC 04-30",
    "Contract Month,Feb-30,Apr-30",
    "expiry,203002,203004"
  })
  void aFileOfBothLegsIsReadWholeEvenIfAContractComesBack(String name, String near, String far) {
    String a = "11," + near;
    String b = "12," + far;

    PriceData data = PriceFiles.read(days("time,spot,futures," + name, a, a, b, a, b, "12,"));

    assertThat(data.series().size()).isEqualTo(6);
    assertThat(data.namesContracts()).isTrue();
    assertThat(data.contractChanges()).containsExactly(day(3), day(4), day(5));
    assertThat(data.between(day(3), day(5)).contractChanges()).containsExactly(day(4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"GC=F", "GC.c.0", "GC1", "GC1!", "HG1 Comdty", "XAUUSD", "GCc1"})
  void aContinuousSymbolNamesNoContract(String symbol) {
    PriceData data = PriceFiles.read(days("time,spot,futures,symbol", "11," + symbol));

    assertThat(data.namesContracts()).isFalse();
    assertThat(data.contractChanges()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"expiry,56,55", "contract,GC=F,GC1 Comdty", "contract,GC=F,GCJ0"})
  void aChangeOfTextThatNamesNoContractIsNoRoll(String name, String first, String second) {
    PriceData data =
        PriceFiles.read(days("time,spot,futures," + name, "11," + first, "11.5," + second));

    assertThat(data.namesContracts()).isFalse();
    assertThat(data.warnings()).singleElement().asString().contains(name, first, "--roll");
  }

  @ParameterizedTest
  @ValueSource(strings = {"GCG30", "COMEX:GCG2030", "GCG0 Comdty", "Feb-30", "GC 02-30"})
  void anotherSpellingOfAContractIsNoRoll(String spelling) {
    String header = "time,spot,futures,contract";

    assertThat(
            PriceFiles.read(days(header, "11,GCG0", "11," + spelling, "12,GCJ30"))
                .contractChanges())
        .containsExactly(day(3));
    assertThat(PriceFiles.read(days(header, "11,GCG0", "11," + spelling)).namesContracts())
        .isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "GCG30,GCG40",
    "GCG0,MGCG0",
    "2030-02-06,2030-02-13",
    "06FEB30,13FEB30",
    "27/02/2030,26/04/2030",
    "Feb,Apr",
    "347896248,347896301"
  })
  void contractsThatDifferInAnyPartAreARoll(String near, String far) {
    assertThat(
            PriceFiles.read(days("time,spot,futures,expiry", "11," + near, "12," + far))
                .contractChanges())
        .containsExactly(day(2));
  }

  @Test
  void oneContractThroughoutIsNamedAndNeverChanges() {
    PriceData data = PriceFiles.read(days("time,spot,futures,symbol", "11,GCG0", "12,GCG0"));

    assertThat(data.namesContracts()).isTrue();
    assertThat(data.contractChanges()).isEmpty();
  }

  @Test
  void idsBesideAContinuousSymbolTellTheFirstJoinedRowOfEachContract() {
    Path spot = file("time,price\n2030-01-01,9.5\n2030-01-03,9.75\n");
    Path futures = days("time,close,instrument_id,symbol", "7,GC.c.0", "8,GC.c.0", "8,GC.c.0");

    assertThat(PriceFiles.join(spot, DETECT, futures, DETECT).contractChanges())
        .containsExactly(day(3));
    assertThat(PriceFiles.join(futures, DETECT, spot, DETECT).namesContracts()).isFalse();
  }

  @Test
  void interleavedProductsAndInterleavedMonthsOfOneLegAreRefused() {
    Path metals = days("time,spot,futures,symbol", "11,GCG0", "12,SIH0", "11,GCG0");
    Path months = days("time,close,symbol", "GCG0", "GCJ0", "GCG0");

    assertThatThrownBy(() -> PriceFiles.read(metals)).hasMessageContaining("holds 2 symbols");
    assertThatThrownBy(() -> PriceFiles.join(months, DETECT, months, DETECT))
        .hasMessageContaining("holds 2 symbols");
  }
}
