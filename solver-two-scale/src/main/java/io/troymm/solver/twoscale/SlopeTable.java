package io.troymm.solver.twoscale;

import java.util.List;

/**
 * The slopes of θ in the two positions over time, u and n, laid out for quoting. Immutable.
 *
 * <p>Slopes are linear between nodes. The main one never rises with n, and its integral along n is
 * kept too, so a quote is a difference of two look-ups and is monotone in the position. One more
 * node beyond each edge carries on with the curvature of the Riccati value, which is right far out,
 * where spreads no longer matter.
 *
 * <p>A time and a u are given as {@linkplain GradedMesh#place places} in their meshes.
 */
final class SlopeTable {
  private static final int INTEGRAL = 0;
  private static final int MAIN = 1;
  private static final int HALF_CURVATURE = 2;
  private static final int OTHER = 3;
  private static final int ENTRIES = 4;

  final GradedMesh fast;
  final GradedMesh slow;
  private final int lineLength;
  private final int sliceLength;
  private final double[] entries;

  SlopeTable(ModelReduction reduction, List<TimeSlice> slices) {
    fast = reduction.fast.widened();
    slow = reduction.slow.widened();
    lineLength = ENTRIES * fast.size();
    sliceLength = lineLength * slow.size();
    entries = new double[sliceLength * slices.size()];
    for (int k = 0; k < slices.size(); k++) {
      for (int j = 0; j < slow.size(); j++) {
        int line = k * sliceLength + j * lineLength;
        copySlopes(slices.get(k), reduction.main, j, line + MAIN);
        if (reduction.other >= 0) {
          copySlopes(slices.get(k), reduction.other, j, line + OTHER);
        }
        integrate(line);
      }
    }
  }

  /** Returns the slope of θ in the main position, or in the other. */
  double slope(double when, double where, double n, boolean main) {
    int slice = (int) when;
    int line = line(where);
    int cell = fast.cell(n);
    int at = slice * sliceLength + line * lineLength + cell * ENTRIES + (main ? MAIN : OTHER);
    double left = blend(at, when - slice, where - line);
    return left + fast.fraction(cell, n) * (blend(at + ENTRIES, when - slice, where - line) - left);
  }

  /** Returns θ, give or take a function of time and u. */
  double integral(double when, double where, double n) {
    int slice = (int) when;
    int line = line(where);
    int cell = fast.cell(n);
    int at = slice * sliceLength + line * lineLength + cell * ENTRIES;
    double d = n - fast.node(cell);
    double value = integralInSlice(at, where - line, d);
    return when == slice
        ? value
        : value + (when - slice) * (integralInSlice(at + sliceLength, where - line, d) - value);
  }

  private int line(double where) {
    return Math.max(0, Math.min((int) where, slow.size() - 2));
  }

  private double integralInSlice(int at, double across, double d) {
    double near = integralInLine(at, d);
    return near + across * (integralInLine(at + lineLength, d) - near);
  }

  private double integralInLine(int at, double d) {
    return entries[at + INTEGRAL] + d * (entries[at + MAIN] + d * entries[at + HALF_CURVATURE]);
  }

  private double blend(int at, double earlier, double across) {
    double value = blend(at, across);
    return earlier == 0 ? value : value + earlier * (blend(at + sliceLength, across) - value);
  }

  private double blend(int at, double across) {
    return entries[at] + across * (entries[at + lineLength] - entries[at]);
  }

  private void copySlopes(TimeSlice slice, int instrument, int j, int to) {
    int solvedLine = Math.max(0, Math.min(j - 1, slow.size() - 3));
    for (int i = 0; i < fast.size(); i++) {
      int solvedNode = Math.max(0, Math.min(i - 1, fast.size() - 3));
      entries[to + i * ENTRIES] =
          slice.slope(instrument, fast.node(i), slow.node(j), solvedNode, solvedLine);
    }
  }

  /** Works outwards from n = 0, and levels any ripple in which the slope would rise. */
  private void integrate(int line) {
    int middle = fast.size() / 2;
    for (int side = -1; side <= 1; side += 2) {
      for (int i = middle + side; i >= 0 && i < fast.size(); i += side) {
        int at = line + i * ENTRIES;
        int inner = at - side * ENTRIES;
        double width = fast.node(i) - fast.node(i - side);
        double rise = side * Math.min(side * (entries[at + MAIN] - entries[inner + MAIN]), 0);
        entries[at + MAIN] = entries[inner + MAIN] + rise;
        entries[at + INTEGRAL] =
            entries[inner + INTEGRAL] + width * (entries[inner + MAIN] + rise / 2);
        entries[Math.min(at, inner) + HALF_CURVATURE] = rise / (2 * width);
      }
    }
  }
}
