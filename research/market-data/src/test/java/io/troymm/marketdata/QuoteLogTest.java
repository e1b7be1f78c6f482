package io.troymm.marketdata;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.api.Side;
import io.troymm.marketdata.QuoteLog.Shown;
import io.troymm.marketdata.QuoteLog.Tier;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QuoteLogTest extends Scratch {
  private QuoteLog read(String text) {
    return QuoteLog.read(file(text), DETECT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        """
        size,offset_bp,seconds_shown,fills
        1000,-0.25,21600,3
        1000,-0.25,21600,4
        """,
        """
        Quote log

        Fills;Time shown (h);Offset (bp);Size (oz)
        7;12;-0,25;1.000
        Total;12;;
        """,
        """
        time,size,offset,duration,trades
        2030-01-02T10:00Z,1000,-0.25,720m,7
        2030-01-03T10:00Z,1000,0.5,0s,0
        """
      })
  void everyFormGivesTheSameQuotes(String text) {
    assertThat(read(text).tiers())
        .containsExactly(
            new Tier(
                "default",
                Optional.empty(),
                List.of(new Shown(Optional.empty(), 1000, -0.25, 0.5, 7))));
  }

  @Test
  void tiersInstrumentsAndSidesAreKeptApart() {
    QuoteLog log =
        read(
            """
            tier,instrument,side,size,offset_bp,days,fills
            retail,spot,bid,100,0.1,1,5
            Retail.,SPOT,Ask,100,0.1,1,6
            banks,spot,bid,100,0.1,1,7
            banks,futures,bid,100,0.1,1,8
            """);

    assertThat(log.tiers())
        .extracting(Tier::name)
        .containsExactly("retail", "banks-spot", "banks-futures");
    assertThat(log.tiers().get(0).quotes())
        .extracting(Shown::side)
        .containsExactly(Optional.of(Side.BID), Optional.of(Side.ASK));
  }

  @Test
  void everyFaultyRowIsNamedAtOnce() {
    assertThatThrownBy(
            () ->
                read(
                    """
                    size,offset,seconds,fills
                    100,0.1,60,
                    100,0.1,0,2
                    -5,0.1,60,1
                    100,NaN,60,1
                    100,0.1,60,1.5
                    """))
        .hasMessageContainingAll(
            ":2: \"fills\" is \"\"",
            ":3: \"seconds\" is \"0\"",
            ":4: \"size\" is \"-5\"",
            ":5: \"offset\" is \"NaN\"",
            ":6: \"fills\" is \"1.5\"");
  }

  @Test
  void unitsAreNeverGuessed() {
    assertThatThrownBy(() -> read("size,offset,time_shown,fills\n100,0.1,60,1\n"))
        .hasMessageContaining("name the unit");
    assertThatThrownBy(() -> read("size,offset (USD),seconds,fills\n100,0.1,60,1\n"))
        .hasMessageContaining("must be in bp");
    assertThatThrownBy(() -> read("size,spread,fills\n100,0.1,1\n"))
        .hasMessageContaining("\"offset_bp\", \"seconds_shown\"");
  }
}
