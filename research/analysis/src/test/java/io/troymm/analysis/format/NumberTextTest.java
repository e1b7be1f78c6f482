package io.troymm.analysis.format;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class NumberTextTest {
  @Test
  void numbersAreGroupedAndNeverNegativeZero() {
    assertThat(NumberText.fixed(-123456.789, 2)).isEqualTo("-123,456.79");
    assertThat(NumberText.fixed(-0.0001, 3)).isEqualTo("0.000");
    assertThat(NumberText.significant(0.012345, 3)).isEqualTo("0.0123");
    assertThat(NumberText.significant(12345.6, 3)).isEqualTo("12,346");
    assertThat(NumberText.plain(7e-8)).isEqualTo("7e-8");
    assertThat(NumberText.plain(5e6)).isEqualTo("5,000,000");
  }
}
