package io.troymm.cli.quote;

import static io.troymm.cli.Run.GOLD;
import static io.troymm.cli.Run.troy;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import io.troymm.cli.Run;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class QuoteCommandTest {
  private static final Path BOOK = GOLD.resolveSibling("gold-silver.toml");

  @Test
  void pricesSetTheEfpNetOfCarryAndTheMid() {
    JsonNode json =
        troy("quote", GOLD, "--spot", "2055.91", "--futures", "2060.70", "--carry", "22", "--json")
            .json();
    double efp = (2060.70 / 2055.91 - 1) * 1e4 - 22;
    JsonNode byFactor = troy("quote", GOLD, "--factor", "efp=" + efp, "--json").json();
    double offset = byFactor.at("/quotes/0/bid_offset_bp").asDouble();
    assertThat(json.at("/quotes/0/bid_offset_bp").asDouble()).isEqualTo(offset);
    assertThat(json.at("/quotes/0/bid").asDouble())
        .isCloseTo(2055.91 * (1 - offset / 1e4), within(1e-9));
    assertThat(
            troy(
                    "quote",
                    GOLD,
                    "--spot=2055.91",
                    "--futures=2060.70",
                    "--set=basis.efp.carry=22",
                    "--json")
                .json())
        .isEqualTo(json);
  }

  @Test
  void theLadderNamesItsUnitsAndWhereEachHedgeStarts() {
    assertThat(troy("quote", GOLD, "--position", "spot=600").text())
        .containsPattern("oz +USD +USD +bp +bp +bp +bp")
        .containsPattern("spot +wait +spot position -824 oz +spot position 824 oz")
        .containsPattern("futures +sell [\\d,]+ oz/min +spot position -431 oz");
  }

  @Test
  void aLimitThatBindsIsShown() {
    Run run =
        troy("quote", GOLD, "--position=spot=1000", "--set=instrument.spot.position_limit=4000");
    assertThat(run.err().lines())
        .singleElement()
        .asString()
        .contains("the bid for 5,000", "position_limit of 4,000");
  }

  @ParameterizedTest
  @ValueSource(strings = {"riccati", "riccati-consistent"})
  void aBookOfUncorrelatedMetalsQuotesLikeEachAlone(String solver) {
    JsonNode book =
        troy(
                "quote",
                BOOK,
                "--set=correlation=none",
                "--position=gold_spot=1200",
                "--position=silver_spot=-90000",
                "--factor=silver_efp=7",
                "--solver",
                solver,
                "--json")
            .json();
    JsonNode gold =
        troy("quote", GOLD, "--position=spot=1200", "--solver", solver, "--json").json();
    JsonNode silver =
        troy(
                "quote",
                GOLD.resolveSibling("silver.toml"),
                "--set=objective.risk_aversion=" + 3e-4 * 23 / 2050,
                "--position=spot=-90000",
                "--factor=efp=7",
                "--solver",
                solver,
                "--json")
            .json();
    // Each of the three self-consistent solves stops within one part in a million.
    double tolerance = solver.equals("riccati") ? 1e-6 : 3e-6;
    for (int rung = 0; rung < 11; rung++) {
      JsonNode alone = rung < 6 ? gold.get("quotes").get(rung) : silver.get("quotes").get(rung - 6);
      for (String key : new String[] {"bid_offset_bp", "ask_offset_bp", "bid", "ask"}) {
        double expected = alone.get(key).asDouble();
        double scale = solver.equals("riccati") ? 1 : Math.max(1, Math.abs(expected));
        assertThat(book.get("quotes").get(rung).get(key).asDouble())
            .isCloseTo(expected, within(tolerance * scale));
      }
    }
    assertThat(book.at("/hedges/3/rate_per_day").asDouble())
        .isPositive()
        .isCloseTo(
            silver.at("/hedges/1/rate_per_day").asDouble(), withinPercentage(100 * tolerance));
    assertThat(book.get("value").asDouble())
        .isCloseTo(
            gold.get("value").asDouble() + silver.get("value").asDouble() * 23 / 2050,
            withinPercentage(100 * tolerance));
  }

  @Test
  void aLongGoldPositionLowersCorrelatedSilverQuotes() {
    assertThat(
            troy("quote", BOOK, "--position=gold_spot=1000", "--json")
                .json()
                .at("/quotes/6/skew_bp")
                .asDouble())
        .isLessThan(-0.1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --position spto=1 | did you mean "spot"
          --position spot=NaN | finite number
          --position spot=1,000 | finite number
          --position 1000 | NAME=NUMBER
          --position spot=1 --position spot=2 | given twice
          --spot -1 | above 0
          --futures 2060 | needs that of spot
          --carry 22 | needs the prices
          --spot 2050 --futures 2051 --factor efp=1 | one or the other
          --time 2h | past the model's horizon of 1h
          --time 30 | is not a duration
          --solver ricati | did you mean "riccati"
          --solver riccati,two-scale | takes one
          --positon spot=1 | --position
          """)
  void badArgumentsAreRefusedWithTheirCause(String arguments, String message) {
    Object[] args =
        Stream.concat(Stream.of("quote", GOLD), Stream.of(arguments.split(" "))).toArray();
    assertThat(troy(args).refusal()).contains(message);
  }

  @Test
  void aComputationThatFailsExitsWithOne() {
    Run run = troy("quote", GOLD, "--set", "hedge.spot.impact=0.01", "--json");
    assertThat(run.status()).isEqualTo(1);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("permanent impact").doesNotContain("\tat ");
  }
}
