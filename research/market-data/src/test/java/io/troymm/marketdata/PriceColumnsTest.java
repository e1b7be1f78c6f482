package io.troymm.marketdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.time.ZoneId;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which number of a row is the price, in what unit, and when it was known. */
class PriceColumnsTest extends Scratch {
  private static final ReadOptions HOURLY =
      ReadOptions.builder().barLength(Duration.ofHours(1)).build();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "price,size,bid_px_00,ask_px_00,bid_sz_00|100.75,1,100.25,100.75,3",
        "last,ask_px_02,ask_px_01,bid_px_01,bid_px_02|100.75,102,100.75,100.25,100",
        "Price,BestBid,BestOffer|100.75,100.25,100.75",
        "price,best_bid_price,best_ask_price|100.75,100.25,100.75",
        "price,bids[0].price,asks[0].price|100.75,100.25,100.75",
        "price,PX_BID,PX_ASK|100.75,100.25,100.75",
        "price,bid,ask|100.5,,",
        "bid_px_00,ask_px_00|100250000000,100750000000"
      })
  void theMidBeatsThePriceOfOneOrder(String header, String cells) {
    assertThat(spots(leg("time," + header + "\n2030-01-02T10:00Z," + cells, DETECT)))
        .containsExactly("2030-01-02T10:00:00Z 100.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "BidOpen,BidHigh,BidLow,BidClose,AskOpen,AskHigh,AskLow,AskClose|99,101,98,100,100,102,99,101",
        "bid_o,bid_h,bid_l,bid_c,ask_o,ask_h,ask_l,ask_c|99,101,98,100,100,102,99,101",
        "Open (Ask),High (Ask),Low (Ask),Close (Ask),Open (Bid),High (Bid),Low (Bid),Close (Bid)|100,102,99,101,99,101,98,100",
        "openBid,highBid,lowBid,closeBid,closeAsk|99,101,98,100,101",
        "mid.o,mid.h,mid.l,mid.c,volume|99,101,98,100.5,7",
        "Open,High,Low,Latest,Change,Volume|99,101,98,100.5,0.1,7",
        "Open,High,Low,Final,Change,Volume|99,101,98,100.5,0.1,7",
        "open,high,low,close|99000000000,101000000000,98000000000,100500000000"
      })
  void aBarGivesItsCloseAtItsEnd(String header, String cells) {
    assertThat(spots(leg("time," + header + "\n2030-01-02T10:00Z," + cells, HOURLY)))
        .containsExactly("2030-01-02T11:00:00Z 100.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"100.25,100.75", "100.25,100.75,0", "100.75,100.25,1.5,1.5", "100.25,100.75,2,2"})
  void twoClosePricesWithNoHeaderAreABidAndAnAsk(String cells) {
    assertThat(spots(leg("20300102 100000250," + cells, DETECT)))
        .containsExactly("2030-01-02T10:00:00.250Z 100.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "20300102 110000 0000000;100.75;100.25;100.75;1",
        "20300102 10:00,99,101,98,100,100,102,99,101",
        "20300102 10:00,99,101,98,100,5,100,102,99,101,7"
      })
  void aBidAndAnAskWithNoHeaderAreFoundAfterATradeAndInBars(String row) {
    assertThat(spots(leg(row, HOURLY))).containsExactly("2030-01-02T11:00:00Z 100.5");
  }

  @Test
  void theSidesMayStandInARowAboveTheBars() {
    String text =
        """
        ,Bid,,,,Ask,,,
        Time,Open,High,Low,Close,Open,High,Low,Close
        2030-01-02T10:00Z,99,101,98,100,100,102,99,101
        """;

    assertThat(spots(leg(text, HOURLY))).containsExactly("2030-01-02T11:00:00Z 100.5");
  }

  @ParameterizedTest
  @CsvSource({"10:01:00.000,10:01:00", "10:00:07.004,10:00:07"})
  void aQuoteSampledOnAClockIsDatedByTheSampleAndATickByItsEvent(String received, String known) {
    String text = "ts_recv,ts_event,bid,ask\n2030-01-02T%sZ,2030-01-02T10:00:07Z,100,101";

    assertThat(spots(leg(text.formatted(received), DETECT)))
        .containsExactly("2030-01-02T" + known + "Z 100.5");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "Time (ET),note|ET", "time_est,note|est", "Time UTC+2,note|UTC+2",
        "time,timezone|America/New_York", "Time (UTC),note|", "Gmt time,note|"
      })
  void aZoneThatIsNamedApartFromTheTimesAsksForTheOption(String header, @Nullable String zone) {
    Path file = file(header + ",spot,futures\n2030-01-02 10:00,America/New_York,10.5,10.6");
    ReadOptions told = ReadOptions.builder().zone(ZoneId.of("-05:00")).build();

    assertThat(PriceFiles.read(file).warnings())
        .hasSize(zone == null ? 0 : 1)
        .allMatch(warning -> warning.endsWith("the zone \"" + zone + "\"; give --zone"));
    assertThat(PriceFiles.read(file, told, told).warnings()).isEmpty();
  }

  @Test
  void threeClosePricesWithNoHeaderAreRefused() {
    assertThatThrownBy(() -> leg("20300102 100000,100.25,100.5,100.75", DETECT))
        .hasMessageContaining("pick one with --spot-column");
  }

  @Test
  void barsWithNoHeaderSayThatTheirStampIsAGuess() {
    assertThat(leg("20300102 100000;99;101;98;100;7", HOURLY).summary())
        .anyMatch(line -> line.contains("--spot-bar-stamp end"));
  }

  @Test
  void billionthsThatNoOtherLegConfirmsAreAWarningUntilTheScaleIsGiven() {
    String text = "time,price\n2030-01-02,24365000000\n2030-01-03,9223372036854775807\n";
    PriceData told = leg(text, ReadOptions.builder().scale(1e-9).build());

    assertThat(leg(text, DETECT).warnings()).anyMatch(warning -> warning.contains("--scale"));
    assertThat(told.warnings()).noneMatch(warning -> warning.contains("--scale"));
    assertThat(spots(told)).containsExactly("2030-01-02T00:00:00Z 24.365");
  }

  @ParameterizedTest
  @CsvSource({
    "20300702 06:00:00 US/Eastern",
    "2030-07-02 05:00:00 America/Chicago",
    "2030-07-02 6:00 AM america/new_york",
    "2030-07-02 19:00 Asia/Tokyo",
    "2030-07-02 03:00 PDT",
    "2030-07-02 06:00 ET",
    "2030-07-02 11:00 (Europe/London)",
    "2030-07-02 12:00 Europe/Zurich",
    "2030-07-02 10:00 (UTC)",
    "2030-07-02 05:00 Etc/GMT+5",
    "2030-07-02T12:00+02:00[Europe/Paris]"
  })
  void aZoneAfterTheTimeBeatsTheOption(String time) {
    ReadOptions options = ReadOptions.builder().zone(ZoneId.of("+03:00")).build();

    assertThat(spots(leg("time,price\n" + time + ",10.5", options)))
        .containsExactly("2030-07-02T10:00:00Z 10.5");
  }

  @Test
  void aZoneWithSeveralMeaningsNeedsTheOption() {
    String text = "time,price\n2030-01-02 04:00 CST,10.5";

    assertThatThrownBy(() -> leg(text, DETECT)).hasMessageContainingAll("\"CST\"", "--spot-zone");
    assertThat(spots(leg(text, ReadOptions.builder().zone(ZoneId.of("America/Chicago")).build())))
        .containsExactly("2030-01-02T10:00:00Z 10.5");
  }
}
