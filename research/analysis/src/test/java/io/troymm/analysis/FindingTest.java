package io.troymm.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

class FindingTest {
  @Test
  void itsTextHasTheNumberItsErrorAndItsUnit() {
    assertThat(new Finding("Spread", 1.2345, OptionalDouble.of(0.0123), "bp"))
        .hasToString("Spread: 1.23 +/- 0.012 bp");
    assertThat(new Finding("Onset", Double.NaN, OptionalDouble.empty(), "oz"))
        .hasToString("Onset: not reached");
  }
}
