package io.troymm.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.ejml.data.DMatrixRMaj;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RiccatiFlowTest {
  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-3, 0.49, 3, 200})
  void theExponentialOfASkewMatrixIsARotation(double angle) {
    DMatrixRMaj rotation = Matrices.exponential(new DMatrixRMaj(2, 2, true, 0, -angle, angle, 0));
    double cos = Math.cos(angle);
    double sin = Math.sin(angle);
    assertThat(rotation.data)
        .containsExactly(new double[] {cos, -sin, sin, cos}, within(1e-15 * (1 + 4 * angle)));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1e-4, 1, 1e4})
  void aStiffBadlyScaledScalarEquationGivesTheHyperbolicTangent(double time) {
    double m = 5e7;
    double r = 3;
    RiccatiFlow flow = new RiccatiFlow(scalar(m), scalar(0), scalar(-r), time);
    double expected = Math.sqrt(r / m) * Math.tanh(Math.sqrt(r * m) * time);
    assertThat(flow.over(time).apply(scalar(0)).get(0))
        .isCloseTo(expected, withinPercentage(1e-11));
    assertThat(flow.over(time / 2).twice().apply(scalar(0)).get(0))
        .isCloseTo(expected, withinPercentage(1e-11));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1, 1e6})
  void anEquationWithNoStableSolutionDecaysLikeOneOverTime(double time) {
    RiccatiFlow flow = new RiccatiFlow(scalar(2), scalar(0), scalar(0), time);
    assertThat(flow.over(time).apply(scalar(5)).get(0))
        .isCloseTo(5 / (1 + 10 * time), withinPercentage(1e-11));
  }

  private static DMatrixRMaj scalar(double value) {
    return new DMatrixRMaj(1, 1, true, value);
  }
}
