package io.troymm.solver.twoscale;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The matrix B of the {@link KinkCoupling} at time 0. Immutable.
 *
 * <p>B is what the kinks add to the Riccati matrix of the net risks: the difference between its
 * solutions with the liquidities that give each underlying its curvatures near flat and far out.
 * Its diagonal is usually close to the underlyings' own b. But one that has little kink of its own,
 * such as a metal with no hedge, pays the spreads of those that hedge it. It then <em>borrows</em>
 * the curvature that it lacks.
 */
final class KinkMatrix {
  /**
   * An underlying borrows in full if its kink is no more curved than its parabola, and nothing from
   * this multiple on, where its own hedge must set the slopes far from flat.
   */
  private static final double OWN_KINK = 2;

  /** Kinks that are correlated by less than this are as good as separate. */
  static final double WEAK = 0.1;

  /** Two Riccati solutions that differ by less than this share are taken to be equal. */
  private static final double ROUNDING = 1e-9;

  /** For each underlying. */
  final double[] borrowed;

  /** B as a matrix of correlations, with zero on the diagonal. */
  final double[][] correlations;

  KinkMatrix(List<KinkProfile> profiles, NetRiskRiccati plain) {
    NetRiskRiccati far =
        plain.withLiquiditiesTimes(
            profiles.stream().mapToDouble(KinkProfile::farLiquidity).toArray());
    NetRiskRiccati near =
        plain.withLiquiditiesTimes(
            profiles.stream().mapToDouble(KinkProfile::nearLiquidity).toArray());
    int count = profiles.size();
    borrowed = new double[count];
    double[] scales = new double[count];
    for (int k = 0; k < count; k++) {
      double added = near.a(k, k) - far.a(k, k);
      double own = profiles.get(k).kinkCurvature();
      if (added > ROUNDING * far.a(k, k)) {
        double share = Math.max(0, Math.min(OWN_KINK - profiles.get(k).sharpness(), 1));
        borrowed[k] = isTied(near, k) ? share * Math.max(added - own, 0) : 0;
        // An underlying that still has less than B gives it is coupled that much less.
        scales[k] = Math.sqrt(Math.min((own + borrowed[k]) / added, 1) / added);
      }
    }
    correlations = new double[count][count];
    for (int k = 0; k < count; k++) {
      for (int l = 0; l < count; l++) {
        correlations[k][l] = k == l ? 0 : (near.a(k, l) - far.a(k, l)) * scales[k] * scales[l];
      }
    }
  }

  private boolean isTied(NetRiskRiccati near, int k) {
    return IntStream.range(0, borrowed.length)
        .anyMatch(
            l -> l != k && Math.abs(near.a(k, l)) > WEAK * Math.sqrt(near.a(k, k) * near.a(l, l)));
  }
}
