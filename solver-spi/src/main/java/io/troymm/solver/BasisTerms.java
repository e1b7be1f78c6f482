package io.troymm.solver;

import io.troymm.api.Checks;

/**
 * How a basis factor is read from prices. Solvers do not use it.
 *
 * @param carry the part of the gap between the two prices that is carry today, in bp
 * @param observationNoise the standard deviation of the white noise on each reading, in bp
 */
public record BasisTerms(double carry, double observationNoise) {
  /** No carry and no noise. */
  public static final BasisTerms NONE = new BasisTerms(0, 0);

  /** Checks that the numbers are finite and the noise is not negative. */
  public BasisTerms {
    Checks.finite("carry", carry);
    Checks.nonNegative("observation_noise", observationNoise);
  }
}
