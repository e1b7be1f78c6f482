package io.troymm.solver.twoscale;

import io.troymm.solver.twoscale.ProjectedRiccatiValue.Affine;
import java.util.Arrays;

/**
 * One underlying's θ along net risk, split into a parabola and a kink. Immutable.
 *
 * <pre>
 * ∂θ/∂n = (its value at the centre) − 2a (n − centre) − 2b S(n)
 * </pre>
 *
 * <p>The centre is the net risk at which Q would rest, a is the curvature far from it, and b is
 * what the kink adds near it. So S follows n at the centre, and levels off where the hedge starts:
 * it is the part of the net risk that the dealer holds and does not hedge at once.
 *
 * <p>A curvature that is {@linkplain KinkMatrix borrowed} is added to θ and to b. It never levels
 * off, because no hedge of the underlying's own would take that part away.
 */
final class KinkProfile {
  private final Underlying underlying;
  private final double[] weights;
  private final double widening;
  private final boolean borrows;
  private final SlopeTable table;
  private final GradedMesh fast;
  private final double deviation;

  /** Each is indexed by slice, with the last one twice. */
  private final double[] farCurvatures;

  private final double[] otherCurvatures;
  private final double[] borrowed;
  private final double[] kinkRoots;
  private final Affine[] centres;

  /** √b S, by slice, line and node. */
  private final double[][] helds;

  /** The weights give each own instrument's share in the trading of net risk. */
  KinkProfile(Underlying underlying, double[] weights) {
    this(underlying, weights, 1, new double[underlying.theta.quadratics.size() + 1]);
  }

  private KinkProfile(Underlying underlying, double[] weights, double widening, double[] borrowed) {
    this.widening = widening;
    this.borrowed = borrowed;
    borrows = borrowed[borrowed.length - 1] > 0;
    this.underlying = underlying;
    this.weights = weights;
    TwoScaleValue theta = underlying.theta;
    table = theta.table;
    fast = table.fast;
    deviation = underlying.reduction.deviation;
    int slices = theta.quadratics.size();
    farCurvatures = new double[slices + 1];
    otherCurvatures = new double[slices + 1];
    kinkRoots = new double[slices + 1];
    centres = new Affine[slices + 1];
    helds = new double[slices + 1][];
    for (int k = 1; k < slices; k++) {
      KinkShape shape = new KinkShape(underlying, k, weights);
      double own = shape.kinkCurvature(widening);
      centres[k] = shape.centre;
      farCurvatures[k] = shape.farCurvature;
      kinkRoots[k] = Math.sqrt(own + borrowed[k]);
      helds[k] = shape.helds(own, kinkRoots[k]);
    }
    copy(slices - 1, slices);
    // At the horizon there is no kink, and θ is Q.
    copy(1, 0);
    helds[0] = new double[helds[1].length];
    farCurvatures[0] = plainCurvature(0, theta.main);
    if (weights.length == 2) {
      for (int k = 0; k <= slices; k++) {
        int slice = Math.min(k, slices - 1);
        double own = plainCurvature(slice, theta.main);
        otherCurvatures[k] =
            own > 0 ? farCurvatures[k] / own * plainCurvature(slice, 1 - theta.main) : 0;
      }
    }
  }

  /**
   * Returns a at a place in time. For the other instrument it is half of what that one's slope
   * falls by for each unit of net risk.
   */
  double farCurvature(double when, boolean main) {
    return between(main ? farCurvatures : otherCurvatures, when);
  }

  /** Returns √b at a place in time. */
  double kinkRoot(double when) {
    return between(kinkRoots, when);
  }

  /** Returns this profile with its kink spread over a multiple of its width, which divides b. */
  KinkProfile widened(double factor) {
    return new KinkProfile(underlying, weights, factor, borrowed);
  }

  /**
   * Returns this profile with a borrowed curvature. Near the horizon that is held to half of what
   * the risk, given as a curvature a day, could still cost.
   */
  KinkProfile borrowing(double curvature, double risk) {
    if (curvature == 0) {
      return this;
    }
    GradedMesh toGo = underlying.reduction.toGo;
    double most = risk * underlying.reduction.model.horizon() / 2;
    double[] bySlice = new double[borrowed.length];
    Arrays.setAll(
        bySlice, k -> Math.min(curvature, most * toGo.node(Math.min(k, toGo.size() - 1))));
    return new KinkProfile(underlying, weights, widening, bySlice);
  }

  /** Returns √b S at time 0 and one standard deviation of net risk, if a curvature is borrowed. */
  double width(double curvature) {
    int last = helds.length - 1;
    int middleLine = table.slow.size() / 2;
    double centre = centres[last].constant();
    double rise =
        tabled(last - 1, middleLine, centre + deviation)
            - tabled(last - 1, middleLine, centre - deviation);
    return (kinkRoots[last] * rise / 2 + curvature * deviation)
        / Math.sqrt(kinkCurvature() + curvature);
  }

  /** Returns the borrowed curvature at a place in time. */
  double borrowed(double when) {
    return between(borrowed, when);
  }

  /** Adds the borrowed curvature to the slopes at a location. */
  void addBorrowed(Location at) {
    if (borrows) {
      double curvature = borrowed(at.when);
      double slope = -2 * curvature * (at.n - centre(at));
      double[] risks = underlying.theta.plane(at.when).fast();
      for (int i = 0; i < weights.length; i++) {
        at.crossSlopes[i] += slope * risks[i];
        at.crossCurvatures[i] += curvature * risks[i] * risks[i];
      }
    }
  }

  /** Returns b at time 0. */
  double kinkCurvature() {
    return Math.pow(kinkRoots[kinkRoots.length - 1], 2);
  }

  /** Returns b / a at time 0, or 0 for an underlying with no risk. */
  double sharpness() {
    double far = farCurvatures[farCurvatures.length - 1];
    return far > 0 ? (kinkCurvature() - borrowed[borrowed.length - 1]) / far : 0;
  }

  /** Returns how many times Q's liquidity gives the curvature a at time 0. */
  double farLiquidity() {
    return liquidityFor(farCurvatures[farCurvatures.length - 1]);
  }

  /** Returns how many times Q's liquidity gives the curvature a + b at time 0. */
  double nearLiquidity() {
    return liquidityFor(farCurvatures[farCurvatures.length - 1] + kinkCurvature());
  }

  /** Returns the centre at a location. */
  double centre(Location at) {
    int k = (int) at.when;
    double later = centres[k].at(0, at.u);
    return later + (at.when - k) * (centres[k + 1].at(0, at.u) - later);
  }

  /** Returns √b S at a net risk, with the time and u of a location. */
  double held(Location at, double n) {
    double own = tabled(at.when, at.where, n);
    return borrows ? own + borrowed(at.when) * (n - centre(at)) * at.heldScale : own;
  }

  /** Returns the part of √b S that is not borrowed, which is level beyond the mesh. */
  private double tabled(double when, double where, double n) {
    int k = (int) when;
    int line = Math.max(0, Math.min((int) where, table.slow.size() - 2));
    int cell = fast.cell(n);
    double across = withinCell(where - line);
    double along = withinCell(fast.fraction(cell, n));
    int node = line * fast.size() + cell;
    double later = read(helds[k], node, across, along);
    return when == k
        ? later
        : later + (when - k) * (read(helds[k + 1], node, across, along) - later);
  }

  private double read(double[] slice, int node, double across, double along) {
    int next = node + fast.size();
    double left = slice[node] + across * (slice[next] - slice[node]);
    double right = slice[node + 1] + across * (slice[next + 1] - slice[node + 1]);
    return left + along * (right - left);
  }

  private static double withinCell(double fraction) {
    return fraction < 0 ? 0 : fraction > 1 ? 1 : fraction;
  }

  private static double between(double[] bySlice, double when) {
    int k = (int) when;
    return bySlice[k] + (when - k) * (bySlice[k + 1] - bySlice[k]);
  }

  private double liquidityFor(double curvature) {
    double plain = plainCurvature(helds.length - 2, underlying.theta.main);
    return plain > 0 ? Math.pow(plain / curvature, 2) : 1;
  }

  private double plainCurvature(int slice, int instrument) {
    return -underlying.theta.quadratics.get(slice).slope(instrument).perFast() / 2;
  }

  private void copy(int from, int to) {
    farCurvatures[to] = farCurvatures[from];
    kinkRoots[to] = kinkRoots[from];
    centres[to] = centres[from];
    helds[to] = helds[from];
  }
}
