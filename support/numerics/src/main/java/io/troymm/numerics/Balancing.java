package io.troymm.numerics;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;

/**
 * Chooses units for the state in which a Riccati equation is well scaled. This is Osborne's
 * balancing, in the symplectic form that keeps the equation's structure.
 *
 * <p>With x = Dx̃ for a diagonal D, the coefficients become D⁻¹MD⁻¹, D⁻¹UD and DRD. Each entry of D
 * is moved until the coefficients that grow with it weigh as much as those that shrink. The entries
 * are powers of two, so scaling rounds nothing.
 */
final class Balancing {
  private static final int MAX_SWEEPS = 64;

  private Balancing() {}

  /** Returns the diagonal of D. Coefficients below {@code floor} count as small enough. */
  static double[] scales(DMatrixRMaj m, DMatrixRMaj u, DMatrixRMaj r, double floor) {
    int size = m.numRows;
    double[] d = new double[size];
    Arrays.fill(d, 1);
    boolean moved = true;
    for (int sweep = 0; moved && sweep < MAX_SWEEPS; sweep++) {
      moved = false;
      for (int i = 0; i < size; i++) {
        double growing = floor;
        double shrinking = floor;
        for (int j = 0; j < size; j++) {
          growing += Math.abs(r.get(i, j)) * d[i] * d[j];
          shrinking += Math.abs(m.get(i, j)) / (d[i] * d[j]);
          if (j != i) {
            growing += Math.abs(u.get(j, i)) * d[i] / d[j];
            shrinking += Math.abs(u.get(i, j)) * d[j] / d[i];
          }
        }
        // Diagonal entries move with the square of the scale, so their ratio with its fourth power.
        int exponent = Math.getExponent(shrinking / growing) / 4;
        d[i] = Math.scalb(d[i], exponent);
        moved |= exponent != 0;
      }
    }
    return d;
  }
}
