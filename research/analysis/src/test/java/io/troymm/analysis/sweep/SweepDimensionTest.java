package io.troymm.analysis.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.api.InvalidInputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SweepDimensionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          k=1, 2 ,none          | 1 ~ 2 ~ none
          k=[1,2],[3,4]         | [1,2] ~ [3,4]
          k="a,b:c",{x=1,y=2}   | "a,b:c" ~ {x=1,y=2}
          k=-0.3:0.1:5          | -0.3 ~ -0.2 ~ -0.1 ~ 0 ~ 0.1
          k=3000:1000:3         | 3000 ~ 2000 ~ 1000
          k=1e-8:1e-4:3:log     | 1e-8 ~ 0.000001 ~ 0.0001
          k=30m:2h:3:log        | 30m ~ 1h ~ 2h
          """)
  void readsListsAndRanges(String argument, String values) {
    assertThat(SweepDimension.parse(argument).values()).containsExactly(values.split(" ~ "));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "k",
        "=1",
        "k=",
        "k=1,,2",
        "k=[1,2",
        "k=1:",
        "k=1:2:1",
        "k=1:2:3:lin",
        "k=0:1:3:log",
        "k=1:NaN:3",
        "k=1:2h:3",
        "k=1:2:999999999",
        "k=0,1:0,5:3"
      })
  void refusesTheRest(String argument) {
    assertThatThrownBy(() -> SweepDimension.parse(argument))
        .isInstanceOf(InvalidInputException.class);
  }
}
