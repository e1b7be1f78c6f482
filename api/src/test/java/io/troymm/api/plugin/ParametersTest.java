package io.troymm.api.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class ParametersTest {
  private static final Parameter RATE = Parameter.number("rate", "1/day", Range.POSITIVE, "");
  private static final Parameter RHO =
      Parameter.number("rho", "", Range.CORRELATION, "").withDefault(0);
  private static final Parameter LEVELS = Parameter.numbers("levels", "", Range.NON_NEGATIVE, "");
  private static final Parameter HIDDEN = Parameter.flag("hidden", "");
  private static final Parameter MESH =
      Parameter.choice("mesh", List.of("coarse", "fine"), "").withDefault("fine");
  private static final List<Parameter> ALL = List.of(RATE, RHO, LEVELS, HIDDEN, MESH);

  @Test
  void defaultsAreFilledInAndWholeNumbersAreNumbers() {
    Parameters values = Parameters.of(ALL, Map.of("rate", 8L, "levels", List.of(1L, 2.5)));
    assertThat(values.number(RATE)).isEqualTo(8);
    assertThat(values.number(RHO)).isZero();
    assertThat(values.numbers(LEVELS)).containsExactly(1, 2.5);
    assertThat(values.flag(HIDDEN)).isFalse();
    assertThat(values.choice(MESH)).isEqualTo("fine");
  }

  @Test
  void everyFaultIsReportedAtOnce() {
    Map<String, Object> given =
        Map.of("rat", 8, "rho", Double.NaN, "levels", List.of(-1), "hidden", "yes", "mesh", "fin");
    assertThatThrownBy(() -> Parameters.of(ALL, given))
        .hasMessageContainingAll(
            "rate: is missing; it must be a number, above 0",
            "rho: is NaN; it must be a number, at least -1 and at most 1",
            "levels: is [-1]",
            "hidden: is the text \"yes\"; it must be true or false",
            "did you mean \"fine\"",
            "did you mean \"rate\"");
  }

  @Test
  void anOpenBoundAndInfinityAreOutOfRange() {
    assertThat(Range.POSITIVE.contains(0)).isFalse();
    assertThat(Range.NON_NEGATIVE.contains(0)).isTrue();
    assertThat(Range.ANY.contains(Double.POSITIVE_INFINITY)).isFalse();
  }
}
