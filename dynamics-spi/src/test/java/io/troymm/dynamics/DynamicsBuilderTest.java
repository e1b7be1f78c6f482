package io.troymm.dynamics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class DynamicsBuilderTest {
  private static DynamicsBuilder threeDrivers() {
    return Dynamics.builder()
        .instrument("s", 100)
        .factor("e", 5)
        .factor("d", 2)
        .derivative("f", "s", "e");
  }

  @Test
  void aDerivativeIsTheSumOfItsUnderlyingAndItsBasis() {
    Dynamics dynamics =
        threeDrivers()
            .drift("s", 1)
            .loading("s", "d", 0.5)
            .revertsTo("e", 8, 2)
            .correlation("s", "e", 0.4)
            .build();
    assertThat(dynamics.bases()).containsExactly(new Basis(0, 1, 0));
    assertThat(dynamics.underlying(1)).isZero();
    assertThat(dynamics.drift(1)).isEqualTo(1 + 8 * 2);
    assertThat(dynamics.loading(1, 0)).isEqualTo(-8);
    assertThat(dynamics.loading(1, 1)).isEqualTo(0.5);
    assertThat(dynamics.covariance(1, 1)).isCloseTo(10_000 + 2 * 200 + 25, within(1e-9));
    assertThat(dynamics.covariance(1, 2)).isCloseTo(200 + 25, within(1e-9));
  }

  @Test
  void aLevelIsKeptEvenWhenNothingPullsTowardsIt() {
    Dynamics dynamics = threeDrivers().revertsTo("e", 8, "d").revertsTo("d", 0, 1.5).build();
    assertThat(dynamics.longRunMean("e")).isEqualTo(1.5);
    assertThat(dynamics.longRunMean("d")).isEqualTo(1.5);
  }

  @Test
  void generalDriftsRestWhereTheyVanish() {
    Dynamics dynamics =
        threeDrivers()
            .loading("e", "e", -2)
            .loading("e", "d", 1)
            .loading("d", "d", -4)
            .drift("d", 12)
            .build();
    assertThat(dynamics.longRunMean("d")).isCloseTo(3, within(1e-12));
    assertThat(dynamics.longRunMean("e")).isCloseTo(1.5, within(1e-12));
  }

  @Test
  void perfectCorrelationsArePossibleAndContradictoryOnesAreNot() {
    DynamicsBuilder builder = threeDrivers().correlation("s", "e", 1).correlation("s", "d", 1);
    assertThat(builder.correlation("e", "d", 1).build().covariance(2, 3)).isEqualTo(10);
    assertThatThrownBy(() -> builder.correlation("e", "d", 0.99).build())
        .hasMessageContainingAll("e/d = 0.99", "positive semidefinite");
  }

  @Test
  void includingFilteredDynamicsChangesOnlyTheNames() {
    Dynamics original =
        threeDrivers()
            .drift("s", 3)
            .revertsTo("e", 8, "d")
            .revertsTo("d", 0.2, 1)
            .correlation("s", "e", -0.4)
            .filtered("d")
            .build();
    Dynamics copy = Dynamics.builder().include(original, name -> "x" + name).build();
    assertThat(copy.instruments()).containsExactly("xs", "xf");
    assertThat(copy.isFiltered(1)).isTrue();
    assertThat(copy.drift(1)).isEqualTo(original.drift(1));
    assertThat(copy.loading(1, 1)).isEqualTo(8);
    assertThat(copy.longRunMean("xe")).isEqualTo(1);
    for (int a = 0; a < 4; a++) {
      for (int b = 0; b < 4; b++) {
        assertThat(copy.covariance(a, b)).isCloseTo(original.covariance(a, b), within(1e-10));
      }
    }
  }

  @Test
  void misuseIsNamed() {
    assertThatThrownBy(() -> threeDrivers().factor("s", 1)).hasMessageContaining("taken");
    assertThatThrownBy(() -> threeDrivers().correlation("f", "d", 0.1))
        .hasMessageContaining("sum of [s, e]");
    assertThatThrownBy(() -> threeDrivers().filtered("e")).hasMessageContaining("read from prices");
    assertThatThrownBy(() -> threeDrivers().factor("x", -1)).hasMessageContaining("x volatility");
    assertThatThrownBy(() -> Dynamics.builder().build()).hasMessageContaining("one instrument");
  }
}
