package io.troymm.marketdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Sheets with the legs side by side, in which the futures have a holiday on 3 January. */
class SideBySideTest extends Scratch {
  private static final String BLOCKS =
      """
      2030-01-02,10.1,2030-01-02,10.6
      2030-01-03,10.2,2030-01-04,10.8
      2030-01-04,10.3,,
      """;
  private static final String ONE_CLOCK =
      """
      2030-01-02,10.1,10.6
      2030-01-03,10.2,#N/A N/A
      2030-01-04,10.3,10.8
      """;
  private static final String SERIALS =
      BLOCKS
          .replace("2030-01-02", "47485")
          .replace("2030-01-03", "47486")
          .replace("2030-01-04", "47487");
  private static final List<String> EXPECTED =
      List.of("2030-01-02T00:00:00Z 10.1 10.6", "2030-01-04T00:00:00Z 10.3 10.8");

  static Stream<String> sheets() {
    String fourCells = "(.*),(.*),(.*),(.*)";
    return Stream.of(
        BLOCKS,
        "Date,Spot,Date,Futures\n" + BLOCKS,
        "Date,Spot,Date.1,Futures\n" + SERIALS,
        ",Spot,,Futures\n" + SERIALS,
        "Date XAU,Spot,Date GC,Futures\n" + BLOCKS,
        "Date,Spot,Trade date,Futures\n" + BLOCKS,
        "Date,Spot,Settlement Date,Futures\n" + BLOCKS,
        ",XAU Curncy,GC1 Comdty\n,PX_LAST,PX_SETTLE\n" + ONE_CLOCK,
        ",XAU=,GCc1\nTimestamp,MID_PRICE,TRDPRC_1\n" + ONE_CLOCK,
        "Date,XAUUSD,Date,GC=F\n" + BLOCKS,
        "XAU Curncy,,GC1 Comdty,\nDate,Spot,Date,Futures\n" + BLOCKS,
        ("Date,Spot,Date,Futures\n" + BLOCKS).replaceAll(fourCells, "$2,$1,$4,$3"),
        ("Date,Spot,Date,Futures\n" + BLOCKS).replaceAll(fourCells, "$3,$4,,$1,$2"),
        ("spot_time,spot,fut_time,fut\n" + BLOCKS).replaceAll(fourCells, "$1,$3,$4,$2"),
        "Date,Time,Spot,Date,Time,Futures\n"
            + BLOCKS.replaceAll(fourCells, "$1,00:00,$2,$3,00:00,$4"),
        ("XAU Curncy,,GCG0 Comdty,\nDate,PX_LAST,Date,PX_LAST\n" + BLOCKS)
            .replaceAll(fourCells, "$1,$2,,$3,$4"),
        ",XAU Curncy,GC1 Comdty\n,PX_LAST,PX_LAST\n" + ONE_CLOCK,
        "Start,2030-01-02\n,XAU=,GCc1\n,Last Price,Last Price\nDates,TRDPRC_1,TRDPRC_1\n"
            + ONE_CLOCK,
        "Date,Close,Close\n,Gold spot,Gold future\n" + ONE_CLOCK,
        "Dates,XAU Curncy,GC1 Comdty\n" + ONE_CLOCK,
        "time,spot,spot_date,futures\n" + ONE_CLOCK.replaceAll("(.*),(.*)", "$1,2030-01-08,$2"),
        "time,spot,value date,futures\n" + ONE_CLOCK.replaceAll("(.*),(.*)", "$1,2030-02-26,$2"));
  }

  @ParameterizedTest
  @MethodSource("sheets")
  void eachLegIsReadOnItsOwnDates(String text) {
    ReadOptions apart = ReadOptions.builder().staleness(Duration.ZERO).build();

    assertThat(rows(PriceFiles.read(file(text)))).isEqualTo(EXPECTED);
    assertThat(rows(PriceFiles.read(file(text), apart, apart))).isEqualTo(EXPECTED);
  }

  @Test
  void timesUnderAnOddNameDateTheirLegWhileValueDatesDoNot() {
    String stamps =
        """
        Date,Spot,Contract Date,Futures
        2030-01-02 09:00,10.1,2030-01-02 10:00,10.6
        2030-01-02 10:00,10.2,2030-01-02 11:00,10.7
        """;
    String valueDates =
        """
        Date,Spot,Settlement Date,Futures
        2030-01-02,10.1,2030-01-04,10.6
        2030-01-04,10.3,2030-01-08,10.8
        """;

    assertThat(rows(PriceFiles.read(file(stamps))))
        .containsExactly("2030-01-02T10:00:00Z 10.2 10.6");
    assertThat(rows(PriceFiles.read(file(valueDates)))).isEqualTo(EXPECTED);
  }

  @Test
  void aShorterLegsBlankCellsAreNotCounted() {
    PriceData data = PriceFiles.read(file("Date,Spot,Date,Futures\n" + BLOCKS));

    assertThat(data.files()).extracting(FileAccount::rows).containsExactly(3L, 2L);
  }

  @Test
  void tickersThatDoNotShowTheirLegMustBeChosen() {
    Path file = file("Near,,Far,\nDate,PX_LAST,Date,PX_LAST\n" + BLOCKS);
    var options = ReadOptions.builder();

    assertThatThrownBy(() -> PriceFiles.read(file))
        .hasMessageContaining("--spot-symbol from \"Near\", \"Far\"");
    assertThat(
            rows(
                PriceFiles.read(
                    file, options.symbol("near").build(), options.symbol("far").build())))
        .isEqualTo(EXPECTED);
    options.symbol(null);
    assertThat(
            rows(PriceFiles.read(file, options.column("2").build(), options.column("4").build())))
        .isEqualTo(EXPECTED);
  }

  @Test
  void tickersOverFieldsThatDifferCanBeChosenToo() {
    Path file = file(",Near,Far\nDate,PX_LAST,PX_SETTLE\n" + ONE_CLOCK);
    ReadOptions near = ReadOptions.builder().symbol("near").build();

    assertThat(rows(PriceFiles.read(file, near, ReadOptions.builder().symbol("far").build())))
        .isEqualTo(EXPECTED);
  }

  @Test
  void twoDateColumnsThatBelongToNoLegAreRefused() {
    Path file =
        file(
            ("Date,Spot,Date,Futures\n" + BLOCKS).replaceAll("(.*),(.*),(.*),(.*)", "$1,$3,$2,$4"));

    assertThatThrownBy(() -> PriceFiles.read(file)).hasMessageContaining("--futures-time-column");
  }
}
