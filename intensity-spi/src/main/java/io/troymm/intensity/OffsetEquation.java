package io.troymm.intensity;

import io.troymm.api.Checks;
import io.troymm.api.ComputationException;

/**
 * The first-order condition for the best offset: δ − p = m(δ), with the markup m = ln(1 + g/h) / g
 * and the hazard h. At g = 0 the markup is 1/h.
 *
 * <p>It is solved by a safeguarded Newton's method in y = ln(δ − p): y ← y − r / r′, where the
 * residual r = y − ln m is close to straight in both tails. A step that leaves the bracket around
 * the root, or shrinks too slowly, gives way to bisection. Nothing is allocated.
 */
final class OffsetEquation {
  private static final int MAX_ITERATIONS = 300;

  /** Beyond this, ln(1 + eˣ) is x or eˣ to rounding. */
  private static final double SATURATED = 36;

  private final LogKernel kernel;
  private final double g;
  private final double logG;

  OffsetEquation(LogKernel kernel, double g) {
    this.kernel = kernel;
    this.g = g;
    this.logG = Math.log(g);
  }

  /** Returns the best offset at the reservation price p. */
  double solve(double p) {
    Checks.finite("the reservation price of a quote", p);
    double start = Math.max(p, 0);
    double markup = start - p + Math.exp(logMarkup(kernel.logHazard(start)));
    double below = 0;
    double above = Double.POSITIVE_INFINITY;
    double lastMove = Double.POSITIVE_INFINITY;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      double offset = p + markup;
      double logHazard = kernel.logHazard(offset);
      double x = logG - logHazard;
      double logMarkup = logMarkup(logHazard);
      if (offset == p && p + Math.exp(logMarkup) == p) {
        return p;
      }
      double residual = Math.log(markup) - logMarkup;
      if (Double.isNaN(residual)) {
        break;
      } else if (residual < 0) {
        below = markup;
      } else {
        above = markup;
      }
      // (h + g) m, which tends to 1 as the hazard grows.
      double damping = x < -SATURATED ? 1 : (1 + Math.exp(-x)) * g * Math.exp(logMarkup);
      double derivative = 1 + markup * kernel.logHazardSlope(offset) / damping;
      double next = markup * Math.exp(-residual / derivative);
      double move = Math.abs(next - markup);
      double tolerance = 1e-10 * Math.min(markup, 1) + 8 * Math.ulp(markup);
      if (move <= tolerance || above - below <= tolerance) {
        return move <= tolerance ? p + next : offset;
      }
      boolean bracketed = above < Double.POSITIVE_INFINITY;
      if (!(next > below && next < above) || (bracketed && move > lastMove / 2)) {
        next = bracketed ? (below + above) / 2 : 2 * markup;
      }
      lastMove = Math.abs(next - markup);
      markup = next;
    }
    throw new ComputationException(
        "the fill kernel has no best offset at a reservation price of " + p + " bp");
  }

  /** Returns dδ/dp at a best offset. */
  double slope(double offset) {
    return 1 / (1 + kernel.logHazardSlope(offset) / (Math.exp(kernel.logHazard(offset)) + g));
  }

  /** Returns ln m from ln h. */
  private double logMarkup(double logHazard) {
    if (g == 0) {
      return -logHazard;
    }
    double x = logG - logHazard;
    if (x < -SATURATED) {
      return x - logG;
    }
    return Math.log(x > SATURATED ? x : Math.log1p(Math.exp(x))) - logG;
  }
}
