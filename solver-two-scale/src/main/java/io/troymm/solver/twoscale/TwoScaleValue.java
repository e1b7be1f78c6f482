package io.troymm.solver.twoscale;

import io.troymm.solver.ValueFunction;
import io.troymm.solver.riccati.system.RiccatiSolution;
import java.util.List;

/** One underlying's θ = Q + φ at any time and state, interpolated between the solved slices. */
final class TwoScaleValue implements ValueFunction {
  /** A trade in the other instrument moves both coordinates, so its slope is summed in pieces. */
  private static final int PIECES = 16;

  final SlopeTable table;
  final int main;

  /** Q at each slice. */
  final List<ProjectedRiccatiValue> quadratics;

  private final double horizon;
  private final RiccatiSolution riccati;

  private final SliceClock clock;
  private final GradedMesh toGo;
  private final GradedMesh fast;
  private final GradedMesh slow;
  private final ReducedCoordinates[] planes;
  private final double[][] corrections;

  TwoScaleValue(
      ModelReduction reduction, RiccatiSolution riccati, List<TimeSlice> slices, SliceClock clock) {
    this.clock = clock;
    this.riccati = riccati;

    table = new SlopeTable(reduction, slices);
    main = reduction.main;
    horizon = reduction.model.horizon();
    toGo = reduction.toGo;
    fast = reduction.fast;
    slow = reduction.slow;
    quadratics = slices.stream().map(slice -> slice.quadratic).toList();
    planes = slices.stream().map(slice -> slice.quadratic.plane).toArray(ReducedCoordinates[]::new);
    corrections = slices.stream().map(slice -> slice.phi).toArray(double[][]::new);
  }

  /** Returns the place of a time among the slices. */
  double when(double time) {
    return clock.when(time);
  }

  /** Returns the coordinates of the slice that is nearest to a place. */
  ReducedCoordinates plane(double when) {
    return planes[(int) Math.round(when)];
  }

  /** Returns n. */
  double fastOf(double when, double[] state) {
    int k = (int) when;
    double n = planes[k].fastOf(state);
    return when == k ? n : n + (when - k) * (planes[k + 1].fastOf(state) - n);
  }

  /** Returns u. */
  double slowOf(double when, double[] state) {
    int k = (int) when;
    double u = planes[k].slowOf(state);
    return when == k ? u : u + (when - k) * (planes[k + 1].slowOf(state) - u);
  }

  @Override
  public double value(double time, double[] state) {
    // Q carries the change of curvature near the horizon, and φ is nearly linear in time.
    double when = Math.min(toGo.place(Math.max(1 - time / horizon, 0)), planes.length - 1);
    int k = (int) when;
    double phi = correction(k, state);
    return riccati.value(time, state)
        + (when == k ? phi : phi + (when - k) * (correction(k + 1, state) - phi));
  }

  @Override
  public double slope(double time, double[] state, int instrument) {
    double when = when(time);
    double where = table.slow.place(slowOf(when, state));
    return table.slope(when, where, fastOf(when, state), instrument == main);
  }

  @Override
  public double change(double time, double[] state, int instrument, double quantity) {
    double when = when(time);
    return change(when, fastOf(when, state), slowOf(when, state), instrument, quantity);
  }

  /** Returns how much θ rises from a pair of coordinates when a quantity is added to a position. */
  double change(double when, double n, double u, int instrument, double quantity) {
    if (instrument == main) {
      double where = table.slow.place(u);
      return table.integral(when, where, n + quantity) - table.integral(when, where, n);
    }
    ReducedCoordinates near = planes[(int) when];
    ReducedCoordinates far = planes[(int) Math.ceil(when)];
    double share = when - (int) when;
    double dn = (1 - share) * near.fast()[instrument] + share * far.fast()[instrument];
    double du = (1 - share) * near.slow()[instrument] + share * far.slow()[instrument];
    double sum = 0;
    for (int piece = 0; piece < PIECES; piece++) {
      double traded = quantity * (piece + 0.5) / PIECES;
      sum += table.slope(when, table.slow.place(u + traded * du), n + traded * dn, false);
    }
    return quantity * sum / PIECES;
  }

  private double correction(int slice, double[] state) {
    double n = planes[slice].fastOf(state);
    double u = planes[slice].slowOf(state);
    int firstNode = fast.firstNear(n);
    int lastNode = fast.lastNear(n);
    int firstLine = slow.firstNear(u);
    int lastLine = slow.lastNear(u);
    double sum = 0;
    for (int j = firstLine; j <= lastLine; j++) {
      for (int i = firstNode; i <= lastNode; i++) {
        sum +=
            slow.weight(firstLine, lastLine, j, u)
                * fast.weight(firstNode, lastNode, i, n)
                * corrections[slice][i + j * fast.size()];
      }
    }
    return sum;
  }
}
