package io.troymm.solver.twoscale;

import java.util.ArrayList;
import java.util.Arrays;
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

  /**
   * A coupling that needs more sweeps is nearly singular, and is weakened in steps of this ratio.
   */
  private static final int MOST_SWEEPS = 8;

  private static final double WEAKENING = 0.98;

  private final Underlying[] underlyings;
  private final KinkProfile[] profiles;

  /** The correlations, with zero on the diagonal. */
  private final double[][] correlations;

  /** A fixed number, so that quotes are continuous in the state and always take as long. */
  private final int sweeps;

  /** Whether some underlyings are so nearly one risk that their coupling had to be weakened. */
  final boolean isWeakened;

  /**
   * The profiles are those of the underlyings alone. In the book each kink is also shifted to and
   * fro by the others, which adds to its width as one deviation adds to another.
   */
  KinkCoupling(List<Underlying> underlyings, List<KinkProfile> alone, NetRiskRiccati plain) {
    this.underlyings = underlyings.toArray(new Underlying[0]);
    int count = alone.size();
    KinkMatrix first = new KinkMatrix(alone, plain);
    double[] widths = new double[count];
    Arrays.setAll(widths, k -> alone.get(k).width(first.borrowed[k]));
    List<KinkProfile> widened = new ArrayList<>();
    for (int k = 0; k < count; k++) {
      double width = widths[k];
      for (int l = 0; l < count; l++) {
        width = Math.hypot(width, first.correlations[k][l] * widths[l]);
      }
      widened.add(alone.get(k).widened(widths[k] > 0 ? width / widths[k] : 1));
    }
    KinkMatrix matrix = new KinkMatrix(widened, plain);
    correlations = matrix.correlations;
    profiles = new KinkProfile[count];
    Arrays.setAll(profiles, k -> widened.get(k).borrowing(matrix.borrowed[k], plain.risk(k)));
    isWeakened = sweepsNeeded() > MOST_SWEEPS;
    while (sweepsNeeded() > MOST_SWEEPS) {
      for (double[] row : correlations) {
        Arrays.setAll(row, l -> WEAKENING * row[l]);
      }
    }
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
        own.held = profiles[k].held(own, own.n + others * own.heldScale) - others;
      }
    }
    for (int k = 0; k < profiles.length; k++) {
      Location own = at[k];
      own.shiftBy(others(at, k) * own.heldScale);
      int main = underlyings[k].theta.main;
      own.crossSlopes[main] += 2 * profiles[k].farCurvature(own.when, true) * own.shift;
      own.crossSlopes[1 - main] += 2 * profiles[k].farCurvature(own.when, false) * own.shift;
      profiles[k].addBorrowed(own);
    }
  }

  /** Returns b / a at time 0 for an underlying, or 0 if its kink is hardly tied to another. */
  double sharpness(int k) {
    boolean isTied =
        Arrays.stream(correlations[k]).anyMatch(each -> Math.abs(each) > KinkMatrix.WEAK);
    return isTied ? profiles[k].sharpness() : 0;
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
      double borrowed = profiles[k].borrowed(own.when) * Math.pow(own.n - centre, 2);
      sum += (own.held + others) * others + (parabola - level) * own.shift - borrowed;
    }
    return sum;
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
    for (int sweep = 1; sweep <= MOST_SWEEPS; sweep++) {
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
    return MOST_SWEEPS + 1;
  }
}
