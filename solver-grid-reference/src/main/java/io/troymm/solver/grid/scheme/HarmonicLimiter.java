package io.troymm.solver.grid.scheme;

/**
 * Van Leer's harmonic limiter, with weights and an allowance. It keeps the corrections of higher
 * order from overshooting at a cliff in θ. Two estimates a and b of a correction give
 *
 * <pre>
 * a b / (w b + (1 − w) a)  if a b &gt; 0,  and otherwise 0
 * </pre>
 */
final class HarmonicLimiter {
  /** Differences in θ below this share of 1/γ are too small to be a cliff. */
  private static final double HARMLESS = 0.02;

  private HarmonicLimiter() {}

  /** The change in θ that a correction may make without being limited. */
  static double allowance(double riskAversion) {
    return HARMLESS / riskAversion;
  }

  /**
   * Returns w a + (1 − w) b, brought to within the allowance of the harmonic mean with the same
   * weights. That mean agrees with it where θ is smooth, and is zero where the signs differ.
   */
  static double mean(double a, double b, double w, double allowance) {
    double harmonic = a * b > 0 ? a * b / (w * b + (1 - w) * a) : 0;
    double excess = w * a + (1 - w) * b - harmonic;
    return harmonic + (excess > allowance ? allowance : excess < -allowance ? -allowance : excess);
  }
}
