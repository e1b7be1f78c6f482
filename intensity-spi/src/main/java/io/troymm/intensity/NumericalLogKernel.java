package io.troymm.intensity;

import io.troymm.api.InvalidInputException;
import java.util.function.DoublePredicate;

/**
 * The logarithms of a kernel that gives only f, by sixth-order central differences of ln f.
 *
 * <pre>
 * y′ ≈ (45 (y₁ − y₋₁) − 9 (y₂ − y₋₂) + (y₃ − y₋₃)) / 60s
 * y″ ≈ (270 (y₁ + y₋₁) − 27 (y₂ + y₋₂) + 2 (y₃ + y₋₃) − 490 y₀) / 180s²
 * </pre>
 *
 * <p>Here yₖ = ln f(δ + ks) for a step s. The hazard h is −y′, and the slope of ln h is y″ / y′.
 *
 * <p>Differences mean nothing where f has rounded to its ceiling or to zero. The constructor finds
 * the offsets between which they can be trusted, and beyond those ln h goes on as a straight line.
 */
final class NumericalLogKernel implements LogKernel {
  /** Rounding spoils differences of f this close, relatively, to a constant that it tends to. */
  private static final double MARGIN = 1e-6;

  private static final double TINY = 1e-290;
  private static final double FARTHEST = 1e9;
  private static final double STEPS_PER_SCALE = 32;

  private final FillKernel kernel;
  private final double scale;

  /** f is strictly falling between the edges. */
  private final double lowEdge;

  private final double highEdge;

  /** Differences are trusted between these. */
  private final double low;

  private final double high;
  private final double slopeBelow;
  private final double slopeAbove;

  NumericalLogKernel(FillKernel kernel) {
    this.kernel = kernel;
    double start = anyUsableOffset();
    double level = kernel.probability(start);
    double centre = lastWhere(start, 1, d -> kernel.probability(d) > level / 2);
    scale = lastWhere(centre, 1, d -> kernel.probability(d) > level / (2 * Math.E)) - centre;
    if (!(scale > 0 && centre + scale < FARTHEST)) {
      throw new InvalidInputException(
          "a fill kernel must fall smoothly to zero as the offset grows; this one is "
              + (level + " at " + start + " bp and ")
              + (kernel.probability(start + FARTHEST) + " far from mid"));
    }

    double finite = lastWhere(centre, -1, this::isUsable);
    double ceiling = kernel.probability(finite);
    lowEdge = lastWhere(centre, -1, d -> d > finite && kernel.probability(d) < ceiling);
    double clear =
        lastWhere(centre, -1, d -> d > lowEdge && kernel.probability(d) < ceiling * (1 - MARGIN));
    low = Math.max(clear, lowEdge + MARGIN * scale);

    highEdge = lastWhere(centre, 1, this::isUsable);
    // A tail that ends well above underflow was cut off, or computed as a difference from 1.
    boolean cutOff = kernel.probability(highEdge) > 1e-20 * level && highEdge < FARTHEST;
    high =
        cutOff
            ? lastWhere(
                centre,
                1,
                d -> d < highEdge - MARGIN * scale && kernel.probability(d) > MARGIN * level)
            : Math.max(centre, highEdge - scale);

    // Where f meets its ceiling in a corner, the hazard must die within the gap that is left.
    slopeBelow = Math.max(differencedSlope(low), 1 / (low - lowEdge));
    slopeAbove = Math.max(differencedSlope(high), 0);
  }

  @Override
  public double logProbability(double offset) {
    return Math.log(kernel.probability(Math.max(offset, lowEdge)));
  }

  @Override
  public double logHazard(double offset) {
    double inside = Math.max(low, Math.min(high, offset));
    double slope = offset < low ? slopeBelow : slopeAbove;
    return Math.log(hazard(inside)) + slope * (offset - inside);
  }

  @Override
  public double logHazardSlope(double offset) {
    return offset < low ? slopeBelow : offset > high ? slopeAbove : differencedSlope(offset);
  }

  private double hazard(double d) {
    double h = step(d);
    double hazard =
        (45 * logRatio(d - h, d + h)
                - 9 * logRatio(d - 2 * h, d + 2 * h)
                + logRatio(d - 3 * h, d + 3 * h))
            / (60 * h);
    if (!(hazard > 0)) {
      throw new InvalidInputException(
          "a fill kernel must fall smoothly as the offset grows; this one does not near "
              + d
              + " bp");
    }
    return hazard;
  }

  private double differencedSlope(double d) {
    double h = step(d);
    double second = (270 * bend(d, h) - 27 * bend(d, 2 * h) + 2 * bend(d, 3 * h)) / (180 * h * h);
    return -second / hazard(d);
  }

  private double bend(double d, double h) {
    return logRatio(d + h, d) + logRatio(d - h, d);
  }

  private double logRatio(double a, double b) {
    return Math.log(kernel.probability(a) / kernel.probability(b));
  }

  private double step(double d) {
    return Math.min(scale, Math.min(d - lowEdge, highEdge - d)) / STEPS_PER_SCALE;
  }

  private boolean isUsable(double offset) {
    double f = kernel.probability(offset);
    return f > TINY && f < 1 / TINY;
  }

  private double anyUsableOffset() {
    for (double d = 0; Math.abs(d) < FARTHEST; d = d > 0 ? -d : 1 - 2 * d) {
      if (isUsable(d)) {
        return d;
      }
    }
    throw new InvalidInputException(
        "a fill kernel must be positive and finite; this one is "
            + kernel.probability(0)
            + " at mid");
  }

  /** Returns the farthest offset in a direction up to which a condition holds. */
  private static double lastWhere(double from, int direction, DoublePredicate holds) {
    double inside = 0;
    double outside = 1.0 / 1024;
    while (holds.test(from + direction * outside)) {
      inside = outside;
      outside *= 2;
      if (inside > 2 * FARTHEST) {
        return from + direction * inside;
      }
    }
    for (int i = 0; i < 44; i++) {
      double middle = (inside + outside) / 2;
      if (holds.test(from + direction * middle)) {
        inside = middle;
      } else {
        outside = middle;
      }
    }
    return from + direction * inside;
  }
}
