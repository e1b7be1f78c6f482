package io.troymm.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

/** Assertions with tolerances in standard errors. */
final class Agreement {
  private Agreement() {}

  /** Asserts agreement with an exact value, by an estimate whose error is under a share of it. */
  static void assertAgrees(Estimate estimate, double exact, double precision) {
    assertThat(estimate.standardError()).isLessThan(precision * Math.abs(exact));
    assertAgrees(estimate, exact, 0, 0);
  }

  /** Asserts agreement within 3 standard errors of the difference, plus a bias. */
  static void assertAgrees(
      Estimate estimate, double reference, double referenceError, double bias) {
    double error = Math.hypot(estimate.standardError(), referenceError);
    assertThat(estimate.value()).as("%s", estimate).isCloseTo(reference, within(3 * error + bias));
  }
}
