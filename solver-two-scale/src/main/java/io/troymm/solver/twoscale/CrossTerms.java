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

  private void add(Slice slice, double weight, double[] state, Location[] at) {
    for (int k = 0; k < underlyings.length; k++) {
      Location own = at[k];
      for (int i = 0; i < underlyings[k].instrumentCount(); i++) {
        int entry = underlyings[k].entries[i];
        double[] row = slice.matrix()[entry];
        own.crossSlopes[i] -= 2 * weight * apply(row, state);
        own.crossCurvatures[i] += weight * row[entry];
      }
      double shift = weight * apply(slice.shifts()[k], state);
      own.shift += shift;
      own.n += shift;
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
