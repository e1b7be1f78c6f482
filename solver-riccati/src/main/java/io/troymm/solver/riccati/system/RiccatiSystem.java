package io.troymm.solver.riccati.system;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;

/**
 * The coefficients of a Riccati system, all zero until they are filled in. In calendar time,
 *
 * <pre>
 * A′ = AMA + AU + UᵀA + R                                       A(T) = terminal
 * B′ = AMB + UᵀB + AV + W,    Vᵢ = vᵢ + vSlopeᵢ Aᵢᵢ              B(T) = 0
 *                             W = w + wSlope diag(A)
 * C′ = ¼ BᵀMB + ½ VᵀB + c + Tr(cLinear A) + Σ cSquareᵢ Aᵢᵢ²     C(T) = 0
 * </pre>
 */
public final class RiccatiSystem {
  public final int size;
  public final double horizon;
  public final DMatrixRMaj m;
  public final DMatrixRMaj u;
  public final DMatrixRMaj r;
  public final DMatrixRMaj terminal;
  public final double[] v;
  public final double[] vSlope;
  public final double[] w;
  public final DMatrixRMaj wSlope;
  public final DMatrixRMaj cLinear;
  public final double[] cSquare;
  public double c;

  /** Why A might run off to infinity within the horizon, so that a solve has to look; or empty. */
  public String causeOfPole = "";

  /** Creates a system of zeros over a horizon in days. */
  public RiccatiSystem(int size, double horizon) {
    this.size = size;
    this.horizon = horizon;
    m = new DMatrixRMaj(size, size);
    u = m.createLike();
    r = m.createLike();
    terminal = m.createLike();
    wSlope = m.createLike();
    cLinear = m.createLike();
    v = new double[size];
    vSlope = new double[size];
    w = new double[size];
    cSquare = new double[size];
  }

  /**
   * Leaves out of C what the quotes earn where θ has no slope. A and B do not change.
   *
   * @param instruments the number of positions, which come first in the state
   */
  public void dropFlatEarnings(int instruments) {
    c = 0;
    for (int i = 0; i < instruments; i++) {
      cLinear.set(i, i, 0);
      cSquare[i] = 0;
    }
  }

  /** Returns whether V and W do not depend on A, as when bid and ask flows are alike. */
  boolean hasConstantForcing() {
    for (double slope : vSlope) {
      if (slope != 0) {
        return false;
      }
    }
    return MatrixFeatures_DDRM.isZeros(wSlope, 0);
  }

  /** Returns Vᵢ at A. */
  double v(DMatrixRMaj a, int i) {
    return v[i] + vSlope[i] * a.get(i, i);
  }
}
