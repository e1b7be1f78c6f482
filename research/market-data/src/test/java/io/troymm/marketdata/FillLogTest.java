package io.troymm.marketdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Side;
import io.troymm.marketdata.FillLog.Fill;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FillLogTest {
  private static final long NOON = Instant.parse("2025-01-15T12:00:00Z").getEpochSecond();
  private static final Fill BOUGHT = new Fill(NOON * 1_000_000_000 + 250_000_000, Side.BID, 1500);

  @TempDir private Path folder;

  private FillLog read(String text, ReadOptions options) throws IOException {
    return FillLog.read(
        Files.writeString(folder.resolve("fills.csv"), text.replace('/', '\n')), options);
  }

  private FillLog read(String text) throws IOException {
    return read(text, ReadOptions.detect());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,side,size/2025-01-15T12:00:00.250Z,bid,1500",
        "Qty;Client Side;Date;Time/1.500,0;SELL;15.01.2025;12:00:00.250",
        "Blotter//value date,executed,dealer_side,quantity/2025-01-17,2025-01-15 13:00:00.25+01:00,B,1500",
        "timestamp,side,size,filled/1736942400250,Bid,1500,true/1736942401000,ask,100,false",
        "time,side,size,status/2025-01-15 12:00:00.250,bid,1500,Done/2025-01-15 12:00:01,,5,rejected"
      })
  void oneFillReadsTheSameHoweverItIsWritten(String text) throws IOException {
    assertThat(read(text).tiers())
        .singleElement()
        .satisfies(tier -> assertThat(tier.fills()).containsExactly(BOUGHT));
  }

  @Test
  void tiersAreKeptApartAndTimesTakeTheirZone() throws IOException {
    FillLog log =
        read(
            "time,tier,side,size/2025-01-15 07:00:00.25,Banks,bid,1500/2025-01-15 06:00,funds,ask,5"
                + "/2025-01-15 05:00,BANKS,ask,5",
            ReadOptions.builder().zone(ZoneId.of("America/New_York")).build());

    assertThat(log.tiers()).extracting(FillLog.Tier::name).containsExactly("Banks", "funds");
    assertThat(log.tiers().get(0).fills()).hasSize(2).contains(BOUGHT);
  }

  @Test
  void aBlotterOfSeveralMetalsEarnsAWarning() throws IOException {
    String gold = "time,Symbol,side,size/2025-01-15 12:00:01,XAUUSD,bid,5/2025-01-15 12:00:02,";
    assertThat(read(gold + "xauusd,ask,5").warnings()).isEmpty();
    assertThat(read(gold + "XAGUSD,ask,5").warnings())
        .singleElement()
        .asString()
        .contains("\"Symbol\"", "XAGUSD", "XAUUSD", "a column named instrument");
  }

  @Test
  void rowsThatWereExportedTwiceEarnAWarning() throws IOException {
    String rows = "/2025-01-15 12:00:01,bid,5/2025-01-15 12:00:02,ask,5";
    assertThat(read("time,side,size" + rows).warnings()).isEmpty();
    assertThat(read("time,side,size" + rows + rows).warnings())
        .singleElement()
        .asString()
        .contains("2 fills", "exported twice");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "time,side,size/2025-01-15 12:00,buy,5 | client_side or dealer_side",
        "time,client side,size/2025-01-15 12:00,bid,5 | buy or sell",
        "time,side,size/2025-01-15 12:00,bid,-5 | :2: \"size\" is \"-5\"",
        "time,side,size/2025-01-15 12:00,bid,5/2025-01-15 12:01,bid,5/noon,bid,5 | :4: the time",
        "time,side,size/2025-01-15,bid,5 | no time of day",
        "time,size/2025-01-15 12:00,5 | time, side and size",
        "time,side,size,fills/2025-01-15 12:00,bid,5,3 | its own time",
        "time,side,size,status/2025-01-15 12:00,bid,5,open | filled, done"
      })
  void aFaultIsNamed(String text, String message) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
