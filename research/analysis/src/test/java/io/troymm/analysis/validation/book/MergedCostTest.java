package io.troymm.analysis.validation.book;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.cost.ExecutionCost;
import io.troymm.fixtures.Models;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MergedCostTest {
  private static final ExecutionCost SPOT = ExecutionCost.linearQuadratic(0.4, 7e-8);

  static Stream<ExecutionCost> others() {
    return Stream.of(
        ExecutionCost.linearQuadratic(0.2, 3e-8),
        ExecutionCost.linearQuadratic(0, 3e-6),
        ExecutionCost.power(0.1, 1e-4, 1.5),
        ExecutionCost.power(0.6, 1e-14, 3),
        rate -> (rate > 0 ? 0.1 : 0.7) * Math.abs(rate) + 5e-8 * rate * rate);
  }

  @ParameterizedTest
  @MethodSource("others")
  void costsWhatTheCheapestSplitCosts(ExecutionCost other) {
    ExecutionCost merged = MergedCost.of(List.of(SPOT, other));
    int splits = 20_000;
    for (double rate : new double[] {-3e8, -5e6, -1e3, 1, 2e5, 4e6, 1e9}) {
      double cheapest =
          IntStream.rangeClosed(0, splits)
              .mapToDouble(k -> rate * k / splits)
              .map(part -> SPOT.cost(part) + other.cost(rate - part))
              .min()
              .orElseThrow();
      assertThat(merged.cost(rate)).isCloseTo(cheapest, withinPercentage(1e-3));
    }
  }

  @ParameterizedTest
  @MethodSource("others")
  void keepsTheContractOfACost(ExecutionCost other) {
    ExecutionCost merged = MergedCost.of(List.of(SPOT, other));
    assertThat(Models.gold().toBuilder().hedge("spot", merged).build().warnings()).isEmpty();
  }
}
