package io.troymm.solver.twoscale;

import io.troymm.solver.twoscale.ProjectedRiccatiValue.Affine;

/** Reads the centre, a, b and S of a {@link KinkProfile} from one slice of slopes. Immutable. */
final class KinkShape {
  /** The far curvature is measured from one standard deviation of net risk out to this many. */
  private static final double FAR_DEVIATIONS = 8;

  /** No curvature is taken as less than this share of Q's, so that each can be divided by. */
  private static final double LEAST_SHARE = 0.01;

  /** As a function of u. */
  final Affine centre;

  final double farCurvature;

  private final SlopeTable table;
  private final GradedMesh fast;
  private final int slice;
  private final double deviation;
  private final double plain;

  /** The weights give each own instrument's share in the trading of net risk. */
  KinkShape(Underlying underlying, int slice, double[] weights) {
    this.slice = slice;
    table = underlying.theta.table;
    fast = table.fast;
    deviation = underlying.reduction.deviation;
    ProjectedRiccatiValue quadratic = underlying.theta.quadratics.get(slice);
    plain = Math.max(-quadratic.slope(underlying.theta.main).perFast() / 2, 0);
    centre = centre(quadratic, weights);
    farCurvature = Math.min(plain, Math.max(farSecant(), LEAST_SHARE * plain));
  }

  /** Returns b for the kink spread over a multiple of its width. */
  double kinkCurvature(double widening) {
    return Math.max(meanExcess() / widening, LEAST_SHARE * plain + Double.MIN_NORMAL);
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

  private double slope(double n) {
    int middleLine = table.slow.size() / 2;
    return table.slope(slice, middleLine, n, true);
  }

  private double farSecant() {
    double rest = centre.constant();
    double reach = Math.min(FAR_DEVIATIONS * deviation, -fast.node(1));
    double fall =
        (slope(rest - reach) - slope(rest + reach))
            - (slope(rest - deviation) - slope(rest + deviation));
    return fall / (4 * (reach - deviation));
  }

  /**
   * Returns the mean of the curvature beyond a, weighted by itself and by a normal law of net risk.
   * For a kink that is a ramp between two levels, that is the curvature on the ramp.
   */
  private double meanExcess() {
    double squares = 0;
    double sum = 0;
    for (int i = 1; i < fast.size(); i++) {
      double from = fast.node(i - 1);
      double to = fast.node(i);
      double curvature = (slope(from) - slope(to)) / (2 * (to - from));
      double excess = Math.max(curvature - farCurvature, 0);
      double score = ((from + to) / 2 - centre.constant()) / deviation;
      double weight = excess * (to - from) * Math.exp(-score * score / 2);
      squares += weight * excess;
      sum += weight;
    }
    return sum > 0 ? squares / sum : 0;
  }

  /**
   * Returns √b S by line and node, given the b that is not borrowed and the root of all of it. The
   * slope of S is kept from 0 to 1, which makes the {@link KinkCoupling} a concave problem.
   */
  double[] helds(double own, double root) {
    double[] held = new double[table.slow.size() * fast.size()];
    for (int line = 0; line < table.slow.size(); line++) {
      double rest = centre.at(0, table.slow.node(line));
      rest = Math.max(fast.node(0), Math.min(rest, fast.node(fast.size() - 1)));
      double level = table.slope(slice, line, rest, true);
      for (int side = -1; side <= 1; side += 2) {
        double reached = 0;
        double distance = 0;
        for (int i = fast.cell(rest) + (side + 1) / 2; i >= 0 && i < fast.size(); i += side) {
          double next = Math.abs(fast.node(i) - rest);
          double fall = side * (level - table.slope(slice, line, fast.node(i), true));
          double wanted = (fall / 2 - farCurvature * next) / root;
          reached = Math.max(reached, Math.min(wanted, reached + own / root * (next - distance)));
          distance = next;
          held[line * fast.size() + i] = side * reached;
        }
      }
    }
    return held;
  }
}
