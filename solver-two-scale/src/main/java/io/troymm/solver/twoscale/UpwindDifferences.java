package io.troymm.solver.twoscale;

import java.util.Arrays;

/**
 * Derivatives of a function on the two meshes, taken towards where the state is going. Node (i, j)
 * has the index i + j · length. Immutable.
 *
 * <p>In n they are one-sided and of second order. In u they are central, with a share of the
 * one-sided difference to damp the odd-even mode that a central one cannot see. Beyond the mesh the
 * function is taken to be straight. On an even mesh of spacing h, for a move upwards,
 *
 * <pre>
 * ∂φ/∂n = (−3 φᵢ + 4 φᵢ₊₁ − φᵢ₊₂) / 2h
 * ∂φ/∂u = 0.9 (φⱼ₊₁ − φⱼ₋₁) / 2h + 0.1 (φⱼ₊₁ − φⱼ) / h
 * </pre>
 */
final class UpwindDifferences {
  private static final double DAMPING = 0.1;

  private final int length;
  private final ThreePointStencil[] fastUp;
  private final ThreePointStencil[] fastDown;
  private final ThreePointStencil[] slowUp;
  private final ThreePointStencil[] slowDown;

  /** Cautious differences take the function to be level beyond the mesh in u, which is stabler. */
  UpwindDifferences(GradedMesh fast, GradedMesh slow, boolean cautious) {
    length = fast.size();
    fastUp = new ThreePointStencil[length];
    fastDown = new ThreePointStencil[length];
    Arrays.setAll(fastUp, i -> ThreePointStencil.slope(fast, i, Math.min(i, length - 2), i + 2));
    Arrays.setAll(fastDown, i -> ThreePointStencil.slope(fast, i, i - 2, Math.max(i, 1)));
    slowUp = new ThreePointStencil[slow.size()];
    slowDown = new ThreePointStencil[slow.size()];
    Arrays.setAll(slowUp, j -> damped(slow, cautious, j, j, j + 1));
    Arrays.setAll(slowDown, j -> damped(slow, cautious, j, j - 1, j));
  }

  /**
   * Returns whether a hedge may move along n from a node. It needs two nodes ahead: from one, the
   * slope of φ is out by half a cell of Q's curvature, which can be far more than the true slope.
   */
  boolean allows(int i, double dn) {
    return !(i <= 1 && dn < 0) && !(i >= length - 2 && dn > 0);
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

  private static ThreePointStencil damped(
      GradedMesh slow, boolean cautious, int j, int from, int to) {
    boolean leaves = from < 0 || to == slow.size();
    double share = leaves ? (cautious ? 1 : 0) : DAMPING;
    return ThreePointStencil.slope(slow, j, j - 1, j + 1)
        .mixed(share, ThreePointStencil.slope(slow, j, from, to));
  }
}
