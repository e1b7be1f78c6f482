package io.troymm.solver.twoscale;

import java.util.List;

/**
 * What the Riccati value of a book has beyond those of its underlyings, over time. Immutable.
 *
 * <p>It holds every cross effect that is linear or quadratic: correlations of prices and of bases,
 * shared factors, and one underlying's impact on another.
 */
final class CrossTerms {
  /**
   * The terms at one time. Each row acts on the state vector with a 1 appended.
   *
   * @param matrix the rows of the bordered matrix [[A, B/2], [Bᵀ/2, C]], so that θ gains −xᵀ(it)x
   * @param shifts for each underlying, how much further it is from rest in the book than alone
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and never leaves this package.
  record Slice(double[][] matrix, double[][] shifts) {}

  private final Underlying[] underlyings;
  private final double horizon;
  private final GradedMesh toGo;
  private final Slice[] slices;

  /** There is a slice for each share of the horizon that is still to go. */
  CrossTerms(List<Underlying> underlyings, GradedMesh toGo, List<Slice> slices) {
    this.underlyings = underlyings.toArray(new Underlying[0]);
    this.toGo = toGo;
    this.slices = slices.toArray(new Slice[0]);
    horizon = this.underlyings[0].reduction.model.horizon();
  }

  /** Adds the slopes, curvatures and shifts to each underlying's location. */
  void addTo(double time, double[] state, Location[] at) {
    if (time == 0) {
      add(slices[slices.length - 1], 1, state, at);
      return;
    }
    double share = Math.max(1 - time / horizon, 0);
    int cell = toGo.cell(share);
    double earlier = toGo.fraction(cell, share);
    add(slices[cell], 1 - earlier, state, at);
    add(slices[cell + 1], earlier, state, at);
  }

  /** Returns what the terms add to θ. */
  double value(double time, double[] state) {
    double share = Math.max(1 - time / horizon, 0);
    int cell = toGo.cell(share);
    double later = value(slices[cell].matrix(), state);
    return later + toGo.fraction(cell, share) * (value(slices[cell + 1].matrix(), state) - later);
  }

  /** One loop takes all three of an underlying's rows, as it is the loops that cost the time. */
  private void add(Slice slice, double weight, double[] state, Location[] at) {
    int last = state.length;
    for (int k = 0; k < underlyings.length; k++) {
      int[] entries = underlyings[k].entries;
      int first = entries[0];
      int second = entries[underlyings[k].instrumentCount() - 1];
      double[] firstRow = slice.matrix()[first];
      double[] secondRow = slice.matrix()[second];
      double[] shiftRow = slice.shifts()[k];
      double firstSum = firstRow[last];
      double secondSum = secondRow[last];
      double shift = shiftRow[last];
      for (int j = 0; j < last; j++) {
        firstSum += firstRow[j] * state[j];
        secondSum += secondRow[j] * state[j];
        shift += shiftRow[j] * state[j];
      }
      Location own = at[k];
      own.crossSlopes[0] -= 2 * weight * firstSum;
      own.crossSlopes[1] -= 2 * weight * secondSum;
      own.crossCurvatures[0] += weight * firstRow[first];
      own.crossCurvatures[1] += weight * secondRow[second];
      own.shiftBy(weight * shift);
    }
  }

  private static double value(double[][] matrix, double[] state) {
    double form = apply(matrix[state.length], state);
    for (int i = 0; i < state.length; i++) {
      form += state[i] * apply(matrix[i], state);
    }
    return -form;
  }

  private static double apply(double[] row, double[] state) {
    double sum = row[state.length];
    for (int j = 0; j < state.length; j++) {
      sum += row[j] * state[j];
    }
    return sum;
  }
}
