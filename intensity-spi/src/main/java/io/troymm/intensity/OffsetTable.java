package io.troymm.intensity;

import java.util.Arrays;

/**
 * The best offset as a piecewise cubic in the reservation price p, for any kernel.
 *
 * <p>The cells are uniform within each octave of u = 1 + |p| / scale, so the leading bits of u are
 * the index of its cell: narrow cells near p = 0, where the offset bends, and no search. A cell is
 * filled when it is first met and kept only if it matches the equation at its middle, where a cubic
 * is at its worst. Elsewhere the equation is solved.
 *
 * <p>Threads share the table without a lock. Every thread would write the same numbers, and a
 * number that has not arrived yet is NaN, which sends the reader down the slow path.
 */
final class OffsetTable {
  /** The most that a cell may be off at its middle, in bp. */
  private static final double TOLERANCE = 2e-8;

  private static final int BITS_PER_OCTAVE = 5;
  private static final int OCTAVES = 12;
  private static final int CELLS = 2 * (OCTAVES << BITS_PER_OCTAVE);
  private static final int SHIFT = 52 - BITS_PER_OCTAVE;
  private static final long ONE = Double.doubleToRawLongBits(1) >>> SHIFT;

  private final OffsetEquation equation;
  private final double inverseScale;
  private final double[] cubics = new double[4 * CELLS];
  private final boolean[] rejected = new boolean[CELLS];

  /** The scale is the width of the kernel's bend, in bp. */
  OffsetTable(OffsetEquation equation, double scale) {
    this.equation = equation;
    this.inverseScale = 1 / scale;
    Arrays.fill(cubics, Double.NaN);
  }

  double offset(double p) {
    double u = 1 + Math.abs(p) * inverseScale;
    long leading = Double.doubleToRawLongBits(u) >>> SHIFT;
    int cell = (int) (2 * (leading - ONE) + (Double.doubleToRawLongBits(p) >>> 63));
    if (cell >= CELLS) {
      return equation.solve(p);
    }
    double s = u - Double.longBitsToDouble(leading << SHIFT);
    double[] c = cubics;
    int at = 4 * cell;
    double offset = cubic(c[at], c[at + 1], c[at + 2], c[at + 3], s);
    return Double.isNaN(offset) ? fill(cell, leading, s, p) : offset;
  }

  /** Fits the Hermite cubic of a cell, and returns the offset at p, which is s into the cell. */
  private double fill(int cell, long leading, double s, double p) {
    if (rejected[cell]) {
      return equation.solve(p);
    }
    double from = Double.longBitsToDouble(leading << SHIFT);
    double width = Double.longBitsToDouble((leading + 1) << SHIFT) - from;
    double pPerU = Math.copySign(1 / inverseScale, p);
    double left = equation.solve((from - 1) * pPerU);
    double right = equation.solve((from + width - 1) * pPerU);
    double leftSlope = equation.slope(left) * pPerU;
    double rightSlope = equation.slope(right) * pPerU;
    double secant = (right - left) / width;
    double c2 = (3 * secant - 2 * leftSlope - rightSlope) / width;
    double c3 = (leftSlope + rightSlope - 2 * secant) / (width * width);
    double middle = equation.solve((from + width / 2 - 1) * pPerU);
    // A wrong slope at both ends cancels at the middle, but not in the slope there.
    double error =
        Math.abs(cubic(left, leftSlope, c2, c3, width / 2) - middle)
            + Math.abs(1.5 * secant - (leftSlope + rightSlope) / 4 - equation.slope(middle) * pPerU)
                * (width / 4);
    if (!(error <= TOLERANCE)) {
      rejected[cell] = true;
      return equation.solve(p);
    }
    cubics[4 * cell] = left;
    cubics[4 * cell + 1] = leftSlope;
    cubics[4 * cell + 2] = c2;
    cubics[4 * cell + 3] = c3;
    return cubic(left, leftSlope, c2, c3, s);
  }

  private static double cubic(double c0, double c1, double c2, double c3, double s) {
    return (c0 + s * c1) + (s * s) * (c2 + s * c3);
  }
}
