package io.troymm.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VocabularyTest {
  private static final Rung RUNG = new Rung("default", "spot", 100);
  private static final Layout LAYOUT =
      new Layout(List.of("spot", "futures"), List.of("efp"), List.of(RUNG));

  @Test
  void aStateIsChangedByNameAndStaysImmutable() {
    State flat = State.of(LAYOUT, 0, 0, 0, 1);
    State moved = flat.withPosition("futures", -300).withFactor("efp", 4).withTime(0.5);
    assertThat(moved.toVector()).containsExactly(0, -300, 4);
    assertThat(moved).isEqualTo(State.of(LAYOUT, 0.5, 0, -300, 4)).isNotEqualTo(flat);
    flat.toVector()[0] = 9;
    assertThat(flat.toVector()).containsExactly(0, 0, 1);
  }

  @Test
  void aStateRefusesUnknownNamesAndNonFiniteNumbers() {
    State flat = State.of(LAYOUT, 0, 0, 0, 0);
    assertThatThrownBy(() -> flat.withPosition("future", 1))
        .hasMessageContaining("did you mean \"futures\"");
    assertThatThrownBy(() -> flat.withFactor("efp", Double.NaN))
        .hasMessageContaining("efp: is NaN");
    assertThatThrownBy(() -> flat.withTime(-1)).isInstanceOf(InvalidInputException.class);
    assertThatThrownBy(() -> State.of(LAYOUT, 0, 1)).hasMessageContaining("needs 3");
  }

  @Test
  void aNameLikeNoOtherGetsNoSuggestion() {
    assertThat(Checks.unknown("key", "colour", List.of("alpha", "beta")))
        .isEqualTo("unknown key \"colour\" (known: alpha, beta)");
  }

  @Test
  void aNegativeOffsetIsAPriceThroughMid() {
    Quote quote = new Quote(RUNG, 3, -1);
    assertThat(quote.bid(2000)).isCloseTo(1999.4, within(1e-9));
    assertThat(quote.ask(2000)).isCloseTo(1999.8, within(1e-9));
    assertThat(quote.spread()).isEqualTo(2);
    assertThat(quote.skew()).isEqualTo(-2);
  }

  @ParameterizedTest
  @CsvSource({
    "90s,90,90s",
    "60m,3600,1h",
    "1.5h,5400,90m",
    "600d,51840000,600d",
    "0.25s,0.25,0.25s"
  })
  void durationsAreReadAndWritten(String written, double seconds, String canonical) {
    assertThat(Days.parse(written)).isEqualTo(seconds / 86_400);
    assertThat(Days.format(Days.parse(written))).isEqualTo(canonical);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "30", "-1h", "1w", "1,5h", "NaNd", "1e999d"})
  void badDurationsAreRefused(String written) {
    assertThatThrownBy(() -> Days.parse(written)).isInstanceOf(InvalidInputException.class);
  }
}
