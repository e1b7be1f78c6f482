package io.troymm.solver.twoscale;

import java.util.Arrays;

/**
 * Where a state of the book lies for one underlying: the point at which its table is read, and what
 * the other underlyings add to it. Each thread has its own, so that a policy allocates nothing.
 */
final class Location {
  private static final ThreadLocal<Location[]> OF_THREAD =
      ThreadLocal.withInitial(() -> new Location[0]);

  /** The underlying's own state vector, which may be followed by entries that mean nothing. */
  double[] state = new double[0];

  /** The place of the time among the slices. */
  double when;

  /** The slow coordinate, and its place in the slope table. */
  double u;

  double where;

  /** Net risk, with the shift. */
  double n;

  /** What the other underlyings have added to n. */
  double shift;

  /** For each own instrument, what they add to the slope of θ, and to its −½ ∂²θ/∂q². */
  final double[] crossSlopes = new double[2];

  final double[] crossCurvatures = new double[2];

  /** The unknown of the {@link KinkCoupling}, and the scale by which it is multiplied. */
  double held;

  double heldScale;

  /** Returns this thread's locations, at least one for each underlying. */
  static Location[] ofThread(int underlyings) {
    Location[] known = OF_THREAD.get();
    if (known.length < underlyings) {
      known = new Location[underlyings];
      Arrays.setAll(known, k -> new Location());
      OF_THREAD.set(known);
    }
    return known;
  }

  /** Moves to where an underlying would be on its own. */
  void moveTo(Underlying underlying, double time, double[] bookState) {
    if (state.length < underlying.entries.length) {
      state = new double[underlying.entries.length];
    }
    underlying.gather(bookState, state);
    TwoScaleValue theta = underlying.theta;
    when = theta.when(time);
    n = theta.fastOf(when, state);
    u = theta.slowOf(when, state);
    where = theta.table.slow.place(u);
    shift = 0;
    crossSlopes[0] = 0;
    crossSlopes[1] = 0;
    crossCurvatures[0] = 0;
    crossCurvatures[1] = 0;
  }

  /** Adds to the shift, and so to n. */
  void shiftBy(double distance) {
    shift += distance;
    n += distance;
  }

  /** Returns net risk without the shift. */
  double ownRisk() {
    return n - shift;
  }

  /** Returns what the other underlyings add to the worth of a quantity of an own instrument. */
  double crossChange(int instrument, double quantity) {
    return quantity * (crossSlopes[instrument] - crossCurvatures[instrument] * quantity);
  }
}
