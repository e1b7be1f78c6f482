package io.troymm.marketdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;

/** Invented prices in the layouts of vendors' exports. */
class VendorFormatsTest extends Scratch {
  private static final String BARS =
      """
      <DATE>\t<TIME>\t<OPEN>\t<HIGH>\t<LOW>\t<CLOSE>\t<TICKVOL>\t<VOL>
      2030.01.02\t01:00:00\t10.1\t10.4\t10.0\t10.2\t5\t0
      2030.01.02\t01:05:00\t10.2\t10.2\t10.2\t10.2\t1\t0
      """;

  private static ReadOptions zone(String id) {
    return ReadOptions.builder().zone(ZoneId.of(id)).build();
  }

  @Test
  void barsAreMovedToTheirEndInUtc() {
    assertThat(spots(leg(BARS, zone("Europe/Athens"))))
        .containsExactly("2030-01-01T23:05:00Z 10.2", "2030-01-01T23:10:00Z 10.2");
  }

  @Test
  void stampLengthAndColumnCanBeGiven() {
    assertThat(spots(leg(BARS, ReadOptions.builder().barStamp(BarStamp.END).build())))
        .startsWith("2030-01-02T01:00:00Z 10.2");
    assertThat(spots(leg(BARS, ReadOptions.builder().barLength(Duration.ofMinutes(1)).build())))
        .startsWith("2030-01-02T01:01:00Z 10.2");
    assertThat(spots(leg(BARS, ReadOptions.builder().column("open").build())))
        .startsWith("2030-01-02T01:00:00Z 10.1");
  }

  @Test
  void ticksGiveTheirMid() {
    String ticks =
        """
        <DATE>\t<TIME>\t<TIME_MSC>\t<BID>\t<ASK>\t<LAST>
        2030.01.02\t01:00:00.250\t1893546000250\t10.25\t10.75\t
        """;

    assertThat(spots(leg(ticks, DETECT))).containsExactly("2030-01-02T01:00:00.250Z 10.5");
  }

  @Test
  void onlyMetaTraderCountsEpochSecondsOnALocalClock() {
    String counted = "time,close,volume\n1893546000,10.5,3\n";

    assertThat(spots(leg(counted, zone("+02:00")))).containsExactly("2030-01-02T01:00:00Z 10.5");
    assertThat(spots(leg(counted.replace("volume", "tick_volume"), zone("+02:00"))))
        .containsExactly("2030-01-01T23:00:00Z 10.5");
  }

  @Test
  void barsWithNoHeaderAreKnownByTheirShape() {
    String bars = "20300102 170000;1.10;1.40;1.00;1.20;0\n20300102 170100;1.20;1.20;1.20;1.20;0\n";

    assertThat(spots(leg(bars, zone("America/New_York"))))
        .containsExactly("2030-01-02T22:01:00Z 1.2", "2030-01-02T22:02:00Z 1.2");
  }

  @Test
  void paddingForAClosedMarketIsDropped() {
    PriceData data =
        leg(
            """
            Local time,Open,High,Low,Close,Volume
            02.01.2030 19:00:00.000 GMT-0500,10.000,10.400,10.000,10.100,2.5
            03.01.2030 19:00:00.000 GMT-0500,10.100,10.400,10.000,10.200,7.5
            04.01.2030 19:00:00.000 GMT-0500,10.200,10.200,10.200,10.200,0
            05.01.2030 19:00:00.000 GMT-0500,10.300,10.300,10.300,10.300,0
            """,
            DETECT);

    assertThat(spots(data))
        .containsExactly(
            "2030-01-04T00:00:00Z 10.1", "2030-01-05T00:00:00Z 10.2", "2030-01-07T00:00:00Z 10.3");
  }

  @Test
  void symbolsAboveTheColumnsMustBeChosen() {
    String text =
        """
        Price,Close,Close,Open,Open
        Ticker,GC=F,SI=F,GC=F,SI=F
        Date,,,,
        2030-01-02,10.5,2.5,10.1,2.1
        """;

    assertThatThrownBy(() -> leg(text, DETECT))
        .hasMessageContaining("--spot-symbol from \"GC=F\", \"SI=F\"");
    assertThat(spots(leg(text, ReadOptions.builder().symbol("si=f").build())))
        .containsExactly("2030-01-02T00:00:00Z 2.5");
  }

  @Test
  void twoSymbolsOfOneFileMakeTheTwoLegs() {
    Path file =
        file(
            """
            ts_event,instrument_id,close,symbol
            2030-01-02T00:00:00.000000001Z,1,10.5,GCG0
            2030-01-02T00:00:00.000000001Z,2,-0.2,GCG0-GCJ0
            2030-01-02T00:00:00.000000001Z,3,10.7,GCJ0
            """);
    ReadOptions near = ReadOptions.builder().symbol("GCG0").build();

    assertThat(rows(PriceFiles.read(file, near, ReadOptions.builder().symbol("GCJ0").build())))
        .containsExactly("2030-01-02T00:00:00.000000001Z 10.5 10.7");
    assertThatThrownBy(() -> PriceFiles.join(file, near, file, DETECT))
        .hasMessageContaining("holds 3 symbols; pick with --futures-symbol");
    assertThatThrownBy(
            () -> PriceFiles.read(file, near, ReadOptions.builder().symbol("GCZ9").build()))
        .hasMessageContaining("has no symbol \"GCZ9\"");
  }

  @Test
  void dailyClosesKeepTheirDates() {
    String text =
        """
        \uFEFF"Date","Price","Open","High","Low","Vol."
        "01/14/2030","1,010.50","1,001.00","1,020.00","1,000.00","1.2K"
        "01/11/2030","1,005.00","1,001.00","1,020.00","1,000.00",""
        """;

    assertThat(spots(leg(text, DETECT)))
        .containsExactly("2030-01-11T00:00:00Z 1005.0", "2030-01-14T00:00:00Z 1010.5");
  }
}
