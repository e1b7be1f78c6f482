package io.troymm.cli.quote;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.troymm.cli.Run;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compares with an independent program: Dormand–Prince 8(5,3) at 1e-12, and offsets by Brent. */
class ReferenceCasesTest {
  private static final Path CASES = Run.ROOT.resolve("cli/src/test/resources/riccati");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gold-ou",
        "gold-ou-penalty",
        "gold-nested",
        "gold-nested-correlated",
        "gold-nested-equal-rates",
        "gold-nested-filtered"
      })
  void offsetsRatesAndValuesAreWithinOneInAMillion(String name) throws IOException {
    JsonNode states = new ObjectMapper().readTree(CASES.resolve(name + ".json").toFile());
    assertThat(states).isNotEmpty();
    for (JsonNode expected : states) {
      List<Object> args =
          new ArrayList<>(List.of("quote", CASES.resolve(name + ".toml"), "--json"));
      args.add("--time=" + expected.get("time").asText());
      for (String kind : List.of("position", "factor")) {
        expected.get(kind).properties().forEach(entry -> args.add("--" + kind + "=" + entry));
      }
      JsonNode actual = Run.troy(args.toArray()).json();
      assertThat(actual.get("quotes")).hasSize(6);
      for (int rung = 0; rung < 6; rung++) {
        for (String side : List.of("bid_offset_bp", "ask_offset_bp")) {
          assertThat(actual.get("quotes").get(rung).get(side).asDouble())
              .isCloseTo(expected.get(side).get(rung).asDouble(), within(1e-6));
        }
      }
      assertThat(actual.get("hedges")).hasSize(2);
      for (JsonNode hedge : actual.get("hedges")) {
        double rate = expected.get("rate_per_day").get(hedge.get("instrument").asText()).asDouble();
        assertThat(hedge.get("rate_per_day").asDouble()).isCloseTo(rate, withinPercentage(1e-4));
      }
      assertThat(actual.get("value").asDouble())
          .isCloseTo(expected.get("value").asDouble(), withinPercentage(1e-4));
    }
  }
}
