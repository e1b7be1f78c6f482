package io.troymm.solver.twoscale;

import java.util.List;

/**
 * Joins the kinks of a book's underlyings. Immutable.
 *
 * <p>Each kink φₖ is written as the best split of net risk into a part y that is held, at the cost
 * bₖ y², and a part that is hedged. In a book the held parts offset each other, through a matrix B
 * whose diagonal is b:
 *
 * <pre>
 * φₖ(n) = max over y of  −bₖ y² + hₖ(n − y)
 * Φ(n)  = max over y of  −yᵀBy + Σ hₖ(nₖ − yₖ)
 * </pre>
 *
 * <p>At the maximum, the slope of Φ in nₖ is that of φₖ at the <em>effective position</em> nₖ + sₖ,
 * with the shift sₖ = Σ Bₖₗ yₗ / bₖ over the other underlyings. Also yₖ = Sₖ(nₖ + sₖ) − sₖ, with
 * the S of the {@link KinkProfile}, and Gauss–Seidel sweeps solve these equations. So a small
 * position shifts the others' kinks in full, and a large one only by as much as will be held.
 *
 * <p>The unknowns are √bₖ yₖ, for which B becomes a matrix of correlations.
 */
final class KinkCoupling {
  /** The sweeps leave at most this share of the error, where they converge most slowly. */
  private static final double TOLERANCE = 0.1;

  private static final int MOST_SWEEPS = 32;

  /** Two Riccati solutions that differ by less than this share are taken to be equal. */
  private static final double ROUNDING = 1e-9;

  private final Underlying[] underlyings;
  private final KinkProfile[] profiles;

  /** The correlations, with zero on the diagonal. */
  private final double[][] correlations;

  /** A fixed number, so that quotes are continuous in the state and always take as long. */
  private final int sweeps;

  /**
   * The profiles are those of the underlyings alone. In the book each kink is also shifted to and
   * fro by the others, which adds to its width as one deviation adds to another.
   */
  KinkCoupling(List<Underlying> underlyings, List<KinkProfile> alone, NetRiskRiccati plain) {
    this.underlyings = underlyings.toArray(new Underlying[0]);
    double[] widths = alone.stream().mapToDouble(KinkProfile::width).toArray();
    double[][] first = correlations(alone, plain);
    profiles = new KinkProfile[widths.length];
    for (int k = 0; k < widths.length; k++) {
      double width = widths[k];
      for (int l = 0; l < widths.length; l++) {
        width = Math.hypot(width, first[k][l] * widths[l]);
      }
      profiles[k] = alone.get(k).widened(widths[k] > 0 ? width / widths[k] : 1);
    }
    correlations = correlations(List.of(profiles), plain);
    sweeps = sweepsNeeded();
  }

  /** Moves each location to its effective position, and takes that move out of the parabola. */
  void addTo(Location[] at) {
    for (int k = 0; k < profiles.length; k++) {
      at[k].held = 0;
      at[k].heldScale = 1 / profiles[k].kinkRoot(at[k].when);
    }
    for (int sweep = 0; sweep < sweeps; sweep++) {
      for (int k = 0; k < profiles.length; k++) {
        double others = others(at, k);
        Location own = at[k];
        own.held = profiles[k].held(own.when, own.where, own.n + others * own.heldScale) - others;
      }
    }
    for (int k = 0; k < profiles.length; k++) {
      Location own = at[k];
      own.shiftBy(others(at, k) * own.heldScale);
      int main = underlyings[k].theta.main;
      own.crossSlopes[main] += 2 * profiles[k].farCurvature(own.when, true) * own.shift;
      own.crossSlopes[1 - main] += 2 * profiles[k].farCurvature(own.when, false) * own.shift;
    }
  }

  /** Returns what θ has beyond the underlyings' own values at their effective positions. */
  double value(Location[] at) {
    double sum = 0;
    for (int k = 0; k < profiles.length; k++) {
      Location own = at[k];
      double others = others(at, k);
      double centre = profiles[k].centre(own);
      double level = underlyings[k].theta.table.slope(own.when, own.where, centre, true);
      double parabola =
          profiles[k].farCurvature(own.when, true) * (2 * (own.n - centre) - own.shift);
      sum += (own.held + others) * others + (parabola - level) * own.shift;
    }
    return sum;
  }

  /**
   * B is what the kinks add to the Riccati matrix of the net risks: the difference between its
   * solutions with the liquidities that give each underlying its curvatures near flat and far out.
   */
  private static double[][] correlations(List<KinkProfile> profiles, NetRiskRiccati plain) {
    NetRiskRiccati far =
        plain.withLiquiditiesTimes(
            profiles.stream().mapToDouble(KinkProfile::farLiquidity).toArray());
    NetRiskRiccati near =
        plain.withLiquiditiesTimes(
            profiles.stream().mapToDouble(KinkProfile::nearLiquidity).toArray());
    int count = profiles.size();
    double[] scales = new double[count];
    for (int k = 0; k < count; k++) {
      // An underlying with less of a kink than B gives it is coupled that much less.
      double added = near.a(k, k) - far.a(k, k);
      double kept = Math.min(profiles.get(k).kinkCurvature() / added, 1);
      scales[k] = added > ROUNDING * far.a(k, k) ? Math.sqrt(kept / added) : 0;
    }
    double[][] correlations = new double[count][count];
    for (int k = 0; k < count; k++) {
      for (int l = 0; l < count; l++) {
        correlations[k][l] = k == l ? 0 : (near.a(k, l) - far.a(k, l)) * scales[k] * scales[l];
      }
    }
    return correlations;
  }

  /** Returns √bₖ sₖ. */
  private double others(Location[] at, int k) {
    double[] row = correlations[k];
    double sum = 0;
    for (int l = 0; l < row.length; l++) {
      sum += row[l] * at[l].held;
    }
    return sum;
  }

  /** The slowest case is that in which every S is level, and each error then follows the others. */
  private int sweepsNeeded() {
    int count = correlations.length;
    double[][] errors = new double[count][count];
    for (int k = 0; k < count; k++) {
      errors[k][k] = 1;
    }
    for (int sweep = 1; sweep < MOST_SWEEPS; sweep++) {
      double largest = 0;
      for (double[] error : errors) {
        for (int k = 0; k < count; k++) {
          double others = 0;
          for (int l = 0; l < count; l++) {
            others += correlations[k][l] * error[l];
          }
          error[k] = -others;
          largest = Math.max(largest, Math.abs(others));
        }
      }
      if (largest <= TOLERANCE) {
        return sweep;
      }
    }
    return MOST_SWEEPS;
  }
}
