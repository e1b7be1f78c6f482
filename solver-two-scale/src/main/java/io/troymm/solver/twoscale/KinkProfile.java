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
  /** The far curvature is measured from one standard deviation of net risk out to this many. */
  private static final double FAR_DEVIATIONS = 8;

  /** No curvature is taken as less than this share of Q's, so that each can be divided by. */
  private static final double LEAST_SHARE = 0.01;

  private final Underlying underlying;
  private final double[] weights;
  private final double widening;
  private final boolean borrows;
  private final SlopeTable table;
  private final GradedMesh fast;
  private final double deviation;

  /** The line of the table on which u is zero. */
  private final int middleLine;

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
    middleLine = table.slow.size() / 2;
    deviation = underlying.reduction.deviation;
    int slices = theta.quadratics.size();
    farCurvatures = new double[slices + 1];
    otherCurvatures = new double[slices + 1];
    kinkRoots = new double[slices + 1];
    centres = new Affine[slices + 1];
    helds = new double[slices + 1][];
    for (int k = 1; k < slices; k++) {
      double plain = Math.max(plainCurvature(k, theta.main), 0);
      centres[k] = centre(theta.quadratics.get(k), weights);
      farCurvatures[k] = Math.min(plain, Math.max(farSecant(k), LEAST_SHARE * plain));
      double own = Math.max(kinkCurvature(k) / widening, LEAST_SHARE * plain + Double.MIN_NORMAL);
      kinkRoots[k] = Math.sqrt(own + borrowed[k]);
      helds[k] = helds(k, own);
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

  /** Q's trading of net risk is the weighted sum of its slopes, which is zero at the centre. */
  private static Affine centre(ProjectedRiccatiValue quadratic, double[] weights) {
    double constant = 0;
    double perFast = 0;
    double perSlow = 0;
    for (int i = 0; i < weights.length; i++) {
      constant += weights[i] * quadratic.slope(i).constant();
      perFast += weights[i] * quadratic.slope(i).perFast();
      perSlow += weights[i] * quadratic.slope(i).perSlow();
    }
    return perFast < 0
        ? new Affine(-constant / perFast, 0, -perSlow / perFast)
        : new Affine(0, 0, 0);
  }

  private double slope(int slice, double n) {
    return table.slope(slice, middleLine, n, true);
  }

  private double farSecant(int slice) {
    double centre = centres[slice].constant();
    double reach = Math.min(FAR_DEVIATIONS * deviation, -fast.node(1));
    double fall =
        (slope(slice, centre - reach) - slope(slice, centre + reach))
            - (slope(slice, centre - deviation) - slope(slice, centre + deviation));
    return fall / (4 * (reach - deviation));
  }

  /**
   * Returns the mean of the curvature beyond a, weighted by itself and by a normal law of net risk.
   * For a kink that is a ramp between two levels, that is the curvature on the ramp.
   */
  private double kinkCurvature(int slice) {
    double squares = 0;
    double sum = 0;
    for (int i = 1; i < fast.size(); i++) {
      double from = fast.node(i - 1);
      double to = fast.node(i);
      double curvature = (slope(slice, from) - slope(slice, to)) / (2 * (to - from));
      double excess = Math.max(curvature - farCurvatures[slice], 0);
      double score = ((from + to) / 2 - centres[slice].constant()) / deviation;
      double weight = excess * (to - from) * Math.exp(-score * score / 2);
      squares += weight * excess;
      sum += weight;
    }
    return sum > 0 ? squares / sum : 0;
  }

  /** The slope of S is kept from 0 to 1, which makes the {@link KinkCoupling} a concave problem. */
  private double[] helds(int slice, double own) {
    double[] held = new double[table.slow.size() * fast.size()];
    double root = kinkRoots[slice];
    for (int line = 0; line < table.slow.size(); line++) {
      double centre = centres[slice].at(0, table.slow.node(line));
      centre = Math.max(fast.node(0), Math.min(centre, fast.node(fast.size() - 1)));
      double level = table.slope(slice, line, centre, true);
      for (int side = -1; side <= 1; side += 2) {
        double reached = 0;
        double distance = 0;
        for (int i = fast.cell(centre) + (side + 1) / 2; i >= 0 && i < fast.size(); i += side) {
          double next = Math.abs(fast.node(i) - centre);
          double fall = side * (level - table.slope(slice, line, fast.node(i), true));
          double wanted = (fall / 2 - farCurvatures[slice] * next) / root;
          reached = Math.max(reached, Math.min(wanted, reached + own / root * (next - distance)));
          distance = next;
          held[line * fast.size() + i] = side * reached;
        }
      }
    }
    return held;
  }
}
