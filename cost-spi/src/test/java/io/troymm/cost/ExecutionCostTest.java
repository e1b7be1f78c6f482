package io.troymm.cost;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.api.Side;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ExecutionCostTest {
  static Stream<ExecutionCost> costs() {
    return Stream.of(
        ExecutionCost.linearQuadratic(0.4, 7e-8),
        ExecutionCost.linearQuadratic(0, 50),
        ExecutionCost.power(0.2, 5e-5, 1.5),
        ExecutionCost.power(0.2, 1e-15, 3));
  }

  @ParameterizedTest
  @MethodSource("costs")
  @SuppressWarnings("UnnecessaryMethodReference") // The reference hides the closed forms.
  void closedFormsAndTheNumericalDefaultsAgree(ExecutionCost closed) {
    ExecutionCost numerical = closed::cost;
    for (double p : new double[] {-40, -0.45, -0.1, 0, 0.19, 0.41, 3}) {
      assertThat(numerical.optimalRate(p)).isCloseTo(closed.optimalRate(p), withinPercentage(1e-5));
      assertThat(numerical.hamiltonian(p)).isCloseTo(closed.hamiltonian(p), withinPercentage(1e-8));
    }
    assertThat(numerical.halfSpread(Side.ASK))
        .isCloseTo(closed.halfSpread(Side.ASK), within(1e-12));
    assertThat(numerical.quadraticCoefficient(4e6))
        .isCloseTo(closed.quadraticCoefficient(4e6), withinPercentage(1e-8));
  }

  @Test
  void buyingAndSellingCanCostDifferently() {
    ExecutionCost cost = v -> (v > 0 ? 0.5 * v : -0.1 * v) + 1e-6 * v * v;
    assertThat(cost.optimalRate(0.3)).isZero();
    assertThat(cost.optimalRate(-0.3)).isCloseTo(-1e5, withinPercentage(1e-5));
  }

  @Test
  void aCapOnTheRateBinds() {
    ExecutionCost cost = v -> Math.abs(v) > 1e6 ? Double.POSITIVE_INFINITY : 1e-8 * v * v;
    assertThat(cost.optimalRate(5)).isBetween(0.9999e6, 1e6);
  }

  @Test
  void aCostThatIsOnlyLinearHasNoBestRate() {
    ExecutionCost cost = v -> 0.2 * Math.abs(v);
    assertThatThrownBy(() -> cost.optimalRate(1)).hasMessageContaining("grow faster");
    assertThatThrownBy(() -> ExecutionCost.power(0.2, 1, 1)).hasMessageContaining("above 1");
  }
}
