package io.troymm.solver.twoscale;

import java.util.Arrays;

/**
 * Derivatives of a function on the two meshes, taken towards where the state is going. Node (i, j)
 * has the index i + j · length. Immutable.
 *
 * <p>In n they are one-sided and of second order. In u they are central, with a share of the
 * one-sided difference to damp the odd-even mode that a central one cannot see. Where the state leaves the mesh, the function is taken to be level.
 */
final class Differences {
  private static final double DAMPING = 0.2;

  private final int length;
  private final Stencil[] fastUp;
  private final Stencil[] fastDown;
  private final Stencil[] slowUp;
  private final Stencil[] slowDown;

  private Differences(Mesh fast, Mesh slow, int order, double damping) {
    length = fast.size();
    fastUp = new Stencil[length];
    fastDown = new Stencil[length];
    Arrays.setAll(fastUp, i -> Stencil.slope(fast, i, i, i + order));
    Arrays.setAll(fastDown, i -> Stencil.slope(fast, i, i - order, i));
    slowUp = new Stencil[slow.size()];
    slowDown = new Stencil[slow.size()];
    Arrays.setAll(slowUp, j -> damped(slow, damping, j, j, j + 1));
    Arrays.setAll(slowDown, j -> damped(slow, damping, j, j - 1, j));
  }

  /** Returns the differences of second order. */
  static Differences accurate(Mesh fast, Mesh slow) {
    return new Differences(fast, slow, 2, DAMPING);
  }

  /** Returns one-sided differences of first order, which keep a maximum principle. */
  static Differences monotone(Mesh fast, Mesh slow) {
    return new Differences(fast, slow, 1, 1);
  }

  /** Returns the rate at which the function changes at a node when n and u move at given rates. */
  double along(double[] values, int i, int j, double dn, double du) {
    double sum = 0;
    if (dn != 0) {
      sum += dn * (dn > 0 ? fastUp : fastDown)[i].of(values, j * length, 1);
    }
    if (du != 0) {
      sum += du * (du > 0 ? slowUp : slowDown)[j].of(values, i, length);
    }
    return sum;
  }

  /** Subtracts the weights of {@link #along} from a row of a matrix. */
  void subtractFrom(double[] row, int i, int j, double dn, double du) {
    if (dn != 0) {
      (dn > 0 ? fastUp : fastDown)[i].addTo(row, j * length, 1, -dn);
    }
    if (du != 0) {
      (du > 0 ? slowUp : slowDown)[j].addTo(row, i, length, -du);
    }
  }

  private static Stencil damped(Mesh slow, double damping, int j, int from, int to) {
    Stencil oneSided = Stencil.slope(slow, j, from, to);
    return from < 0 || to == slow.size()
        ? oneSided
        : Stencil.slope(slow, j, j - 1, j + 1).mixed(damping, oneSided);
  }
}
