package io.troymm.calibration.correlation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;

class CorrelationRepairTest {
  private static final double[][] INVALID = {{1, 0.9, 0.9}, {0.9, 1, 0.3}, {0.9, 0.3, 1}};

  @Test
  void aValidMatrixIsLeftAlone() {
    double[][] valid = {{1, 0.9, 0.9}, {0.9, 1, 0.63}, {0.9, 0.63, 1}};
    assertThat(CorrelationRepair.repair(valid, errors(0.1, 0.1, 0.1)).orElseThrow())
        .isDeepEqualTo(valid);
  }

  /** Given two correlations of 0.9, the third is at least 2 × 0.9² − 1. */
  @Test
  void theEntryThatIsLeastCertainMovesJustFarEnough() {
    double[][] repaired =
        CorrelationRepair.repair(INVALID, errors(0.001, 0.001, 0.2)).orElseThrow();
    assertThat(repaired[0][1]).isCloseTo(0.9, within(1e-3));
    assertThat(repaired[1][2]).isBetween(0.619, 0.625);
  }

  /** The example of Higham's "Computing the nearest correlation matrix" (2002). */
  @Test
  void equalErrorsComeCloseToTheNearestMatrix() {
    double[][] matrix = {{1, 1, 0}, {1, 1, 1}, {0, 1, 1}};
    double[][] repaired = CorrelationRepair.repair(matrix, errors(0.1, 0.1, 0.1)).orElseThrow();
    assertThat(repaired[0][1]).isCloseTo(0.7607, within(0.01));
    assertThat(repaired[0][2]).isCloseTo(0.1573, within(0.015));
  }

  @Test
  void aFixedCorrelationOfOneMakesTheOthersEqual() {
    double[][] matrix = {{1, 1, 0.5}, {1, 1, 0.3}, {0.5, 0.3, 1}};
    double[][] repaired = CorrelationRepair.repair(matrix, errors(0, 0.1, 0.1)).orElseThrow();
    assertThat(repaired[0][2]).isCloseTo(repaired[1][2], within(1e-5)).isCloseTo(0.4, within(0.01));
  }

  @Test
  void fixedEntriesThatContradictEachOtherHaveNoRepair() {
    assertThat(CorrelationRepair.repair(INVALID, errors(0, 0, 0))).isEmpty();
  }

  private static double[][] errors(double ab, double ac, double bc) {
    return new double[][] {{0, ab, ac}, {ab, 0, bc}, {ac, bc, 0}};
  }
}
