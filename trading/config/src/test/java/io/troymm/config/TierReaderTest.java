package io.troymm.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.api.InvalidInputException;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Feature;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The keys that hold one number or one for each size, and the objective. */
class TierReaderTest {
  private static final String TEXT =
      """
      format = 1
      reference_price = 2050
      dynamics = { type = "brownian", spot_volatility = 140 }
      [objective]
      type = "running-penalty"
      risk_aversion = 3e-4
      horizon = "1h"
      [flow.all]
      instrument = "spot"
      sizes = [500, 100]
      arrivals_per_day = [600, 1600]
      type = "logistic"
      alpha = -0.8
      beta = [3, 5]
      markout = [0.3, 0.1]
      """;

  private static Model model(String text) {
    return ModelFile.parse(text, "a.toml").model(Plugins.discover());
  }

  @Test
  void listsFollowTheSizesAsTheyAreWritten() {
    Model model = model(TEXT);
    assertThat(model.features()).containsExactly(Feature.values());
    assertThat(model.flows()).extracting(Flow::markout).containsExactly(0.1, 0.1, 0.3, 0.3);
    assertThat(model.flows().get(0).kernel()).isEqualTo(FillKernel.logistic(-0.8, 5));
    assertThat(model.flows().get(3).kernel()).isEqualTo(FillKernel.logistic(-0.8, 3));
  }

  @Test
  void aSideReplacesTheMarkoutOrKeepsItWithAnotherKernel() {
    Model model = model(TEXT + "bid.markout = 0.7\nask = { type = 'exponential', decay = [1, 2] }");
    assertThat(model.flows()).extracting(Flow::markout).containsExactly(0.7, 0.1, 0.7, 0.3);
    assertThat(model.flows().get(0).kernel()).isEqualTo(FillKernel.logistic(-0.8, 5));
    assertThat(model.flows().get(1).kernel()).isEqualTo(FillKernel.exponential(2));
  }

  @Test
  void listsOfEqualNumbersAndZerosAreNoFeature() {
    String plain =
        TEXT.replace("[3, 5]", "[5, 5]")
            .replace("[0.3, 0.1]", "[0, 0]")
            .replace("running-penalty", "exponential-utility");
    assertThat(model(plain).features()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [0.3, 0.1] | [0.3]    | a.toml:15: flow.all.markout: has 1 entries and sizes has 2; it must be one number, or a list
          [0.3, 0.1] | []       | a.toml:15: flow.all.markout: has 0 entries
          [0.3, 0.1] | nan      | a.toml:15: flow.all.markout: is
          [0.3, 0.1] | 1e9      | at least -1000 and at most 1000, in bp
          markout    | markouts | did you mean "markout"?
          [3, 5]     | [3, 5, 7] | a.toml:14: flow.all.beta: has 3 entries and sizes has 2
          [3, 5]     | [3, -5]  | a.toml:14: flow.all.beta: is [3, -5]; it must be a list of numbers, each above 0
          running-penalty | running_penalty | a.toml:5: objective.type: unknown choice "running_penalty"; did you mean "running-penalty"?
          """)
  void aFaultIsNamedWithItsLine(String good, String bad, String message) {
    assertThatThrownBy(() -> model(TEXT.replace(good, bad)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
