package io.troymm.intensity;

import java.util.Arrays;

/**
 * The best offset as a piecewise cubic in the reservation price p, for any kernel.
 *
 * <pre>
 * δ(p₀ + t) = δ₀ + δ₀′ t + (3s − 2δ₀′ − δ₁′) t² / w + (δ₀′ + δ₁′ − 2s) t³ / w²
 * </pre>
 *
 * <p>This is cubic Hermite interpolation on a cell from p₀ to p₀ + w. It matches the offsets δ₀ and
 * δ₁ and their slopes at the two ends, and s = (δ₁ − δ₀) / w.
 *
 * <p>The cells are uniform within each octave of |p| + scale, so the leading bits of that number
 * are the index of its cell: narrow cells near p = 0, where the offset bends, and no search. A cell
 * is filled when it is first met and kept only if it matches the equation at its middle, where a
 * cubic is at its worst. Elsewhere the equation is solved.
 *
 * <p>Threads share the table without a lock. Every thread would write the same numbers, and a
 * number that has not arrived yet is NaN, which sends the reader down the slow path.
 */
final class OffsetTable {
  /** The most that a cell may be off at its middle, in bp. */
  private static final double TOLERANCE = 2e-8;

  /** A cubic's error grows with the kernel's width, so beyond 1 bp the cells are half as wide. */
  private static final int BITS_PER_OCTAVE = 5;

  private static final int OCTAVES = 12;

  private final OffsetEquation equation;
  private final int shift;
  private final double scale;
  private final int firstCell;

  /** Four coefficients in p for each cell. Odd cells are for negative p. */
  private final double[] cubics;

  private final boolean[] rejected;

  /** The bend is the width over which the kernel changes, in bp. */
  OffsetTable(OffsetEquation equation, double bend) {
    this.equation = equation;
    int bits = bend > 1 ? BITS_PER_OCTAVE + 1 : BITS_PER_OCTAVE;
    shift = 52 - bits;
    firstCell = leadingBits(bend);
    scale = fromLeadingBits(firstCell);
    rejected = new boolean[2 * (OCTAVES << bits)];
    cubics = new double[4 * rejected.length];
    Arrays.fill(cubics, Double.NaN);
  }

  double offset(double p) {
    int sign = (int) (Double.doubleToRawLongBits(p) >>> 63);
    int cell = 2 * (leadingBits(Math.abs(p) + scale) - firstCell) + sign;
    if (cell >= cubics.length / 4) {
      return equation.solve(p);
    }
    double offset = cubic(cell, p);
    return Double.isNaN(offset) ? slowly(cell, p) : offset;
  }

  private double cubic(int cell, double p) {
    double[] c = cubics;
    int at = 4 * cell;
    return (c[at + 3] * p + c[at + 2]) * (p * p) + (c[at + 1] * p + c[at]);
  }

  private double slowly(int cell, double p) {
    return !rejected[cell] && fill(cell) ? cubic(cell, p) : equation.solve(p);
  }

  /** Fits the Hermite cubic of a cell, and returns whether it is good enough. */
  private boolean fill(int cell) {
    int sign = cell % 2 == 0 ? 1 : -1;
    double from = sign * (fromLeadingBits(firstCell + cell / 2) - scale);
    double width = sign * (fromLeadingBits(firstCell + cell / 2 + 1) - scale) - from;
    double near = equation.solve(from);
    double middle = equation.solve(from + width / 2);
    double far = equation.solve(from + width);
    double nearSlope = equation.slope(near);
    double farSlope = equation.slope(far);
    double secant = (far - near) / width;
    // A wrong slope at both ends cancels in the value at the middle, but not in the slope there.
    double valueError = (near + far) / 2 + width * (nearSlope - farSlope) / 8 - middle;
    double slopeError = 1.5 * secant - (nearSlope + farSlope) / 4 - equation.slope(middle);
    if (!(Math.abs(valueError) + Math.abs(slopeError * width) / 4 <= TOLERANCE)) {
      rejected[cell] = true;
      return false;
    }
    double c2 = (3 * secant - 2 * nearSlope - farSlope) / width;
    double c3 = (nearSlope + farSlope - 2 * secant) / (width * width);
    cubics[4 * cell] = near - from * (nearSlope - from * (c2 - from * c3));
    cubics[4 * cell + 1] = nearSlope - from * (2 * c2 - 3 * from * c3);
    cubics[4 * cell + 2] = c2 - 3 * from * c3;
    cubics[4 * cell + 3] = c3;
    return true;
  }

  private int leadingBits(double positive) {
    return (int) (Double.doubleToRawLongBits(positive) >>> shift);
  }

  private double fromLeadingBits(int bits) {
    return Double.longBitsToDouble((long) bits << shift);
  }
}
