package io.troymm.intensity;

import io.troymm.api.Checks;

/**
 * What one quote is worth to a dealer with exponential utility, and the offset that earns it.
 *
 * <pre>
 * H(p) = sup over δ of f(δ) (1 − exp(−g (δ − p))) / g
 * </pre>
 *
 * <p>The reservation price p, in bp, is the offset at which the trade would leave the dealer no
 * better off. g is the risk aversion times the size, in 1/bp. H is in bp, and falls; a large g can
 * make it concave. At g = 0 it is the supremum of f(δ) (δ − p). Thread-safe; no call allocates.
 */
public final class QuoteHamiltonian {
  private final LogKernel kernel;
  private final double g;
  private final OffsetEquation equation;
  private final OffsetTable table;
  private final Expansion atZero;

  /**
   * H and its first two derivatives at one reservation price.
   *
   * @param value H, in bp
   * @param slope H′
   * @param curvature H″, in 1/bp
   */
  public record Expansion(double value, double slope, double curvature) {}

  private QuoteHamiltonian(LogKernel kernel, double g) {
    this.kernel = kernel;
    this.g = g;
    equation = new OffsetEquation(kernel, g);
    double offset = equation.solve(0);
    atZero = new Expansion(gain(offset, 0), slopeAt(offset, 0), curvatureAt(offset, 0));
    double hazard = Math.exp(kernel.logHazard(offset));
    table = new OffsetTable(equation, 1 / (hazard + Math.abs(kernel.logHazardSlope(offset))));
  }

  /** Returns the Hamiltonian of a kernel for g, the risk aversion times the size. */
  public static QuoteHamiltonian of(FillKernel kernel, double g) {
    return new QuoteHamiltonian(kernel.logForm(), Checks.positive("risk aversion times size", g));
  }

  /**
   * Returns the Hamiltonian of a kernel for g = 0, which is that of a running penalty.
   *
   * @since 0.2.0
   */
  public static QuoteHamiltonian riskNeutral(FillKernel kernel) {
    return new QuoteHamiltonian(kernel.logForm(), 0);
  }

  /** Returns the best offset, in bp, to within 1e-7 bp, in a few nanoseconds. It rises with p. */
  public double offset(double p) {
    return table.offset(p);
  }

  /** Returns what any offset is worth, in bp: the expression whose supremum is H. */
  public double gain(double offset, double p) {
    double exponent = -g * (offset - p);
    double logProbability = kernel.logProbability(offset);
    if (g == 0) {
      return Math.exp(logProbability) * (offset - p);
    }
    return exponent < 1
        ? -Math.exp(logProbability) * Math.expm1(exponent) / g
        : (Math.exp(logProbability) - Math.exp(logProbability + exponent)) / g;
  }

  /** Returns H(p), in bp. */
  public double value(double p) {
    return gain(offset(p), p);
  }

  /** Returns H′(p). */
  public double slope(double p) {
    return slopeAt(offset(p), p);
  }

  /** Returns H″(p), in 1/bp. */
  public double curvature(double p) {
    return curvatureAt(offset(p), p);
  }

  /** Returns (α₀, α₁, α₂), which is (H, H′, H″) at p = 0. */
  public Expansion atZero() {
    return atZero;
  }

  private double slopeAt(double offset, double p) {
    return -Math.exp(kernel.logProbability(offset) - g * (offset - p));
  }

  /** H″ = −H′ ((h + g) δ′ − g), rearranged so that a large g cancels nothing. */
  private double curvatureAt(double offset, double p) {
    double slope = slopeAt(offset, p);
    if (slope == 0) {
      return 0;
    }
    double hazard = Math.exp(kernel.logHazard(offset));
    return -slope
        * equation.slope(offset)
        * (g == 0 ? hazard : hazard - g * kernel.logHazardSlope(offset) / (hazard + g));
  }
}
