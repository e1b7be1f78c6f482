package io.troymm.numerics;

import io.troymm.api.ComputationException;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/** EJML's procedures as expressions. Each returns a new matrix and leaves its arguments alone. */
public final class Matrices {
  /** Up to this norm, the [6/6] Padé approximant of the exponential is exact to rounding. */
  static final double PADE_RADIUS = 0.5;

  private Matrices() {}

  /** Returns AB. */
  public static DMatrixRMaj times(DMatrixRMaj a, DMatrixRMaj b) {
    return CommonOps_DDRM.mult(a, b, new DMatrixRMaj(a.numRows, b.numCols));
  }

  /** Returns A + sB. */
  public static DMatrixRMaj plus(DMatrixRMaj a, double s, DMatrixRMaj b) {
    return CommonOps_DDRM.add(a, s, b, new DMatrixRMaj(a.numRows, a.numCols));
  }

  /** Returns sA. */
  public static DMatrixRMaj scaled(double s, DMatrixRMaj a) {
    DMatrixRMaj result = a.createLike();
    CommonOps_DDRM.scale(s, a, result);
    return result;
  }

  /** Returns Aᵀ. */
  public static DMatrixRMaj transposed(DMatrixRMaj a) {
    return CommonOps_DDRM.transpose(a, new DMatrixRMaj(a.numCols, a.numRows));
  }

  /** Returns (A + Aᵀ) / 2. */
  public static DMatrixRMaj symmetric(DMatrixRMaj a) {
    DMatrixRMaj result = transposed(a);
    CommonOps_DDRM.add(0.5, a, 0.5, result, result);
    return result;
  }

  /** Returns the entries of A in the given rows and columns. */
  public static DMatrixRMaj select(DMatrixRMaj a, int[] rows, int[] columns) {
    DMatrixRMaj result = new DMatrixRMaj(rows.length, columns.length);
    return CommonOps_DDRM.extract(a, rows, rows.length, columns, columns.length, result);
  }

  /** Returns A⁻¹B, or throws if A is singular or the result overflows. */
  public static DMatrixRMaj solve(DMatrixRMaj a, DMatrixRMaj b) {
    DMatrixRMaj x = new DMatrixRMaj(a.numCols, b.numCols);
    if (!CommonOps_DDRM.solve(a, b, x) || MatrixFeatures_DDRM.hasUncountable(x)) {
      throw new ComputationException("a linear system is singular or overflows");
    }
    return x;
  }

  /**
   * Returns the exponential of A, by scaling and squaring with the [6/6] Padé approximant.
   *
   * <pre>
   * exp(A) ≈ (N(−X)⁻¹ N(X))^(2ˢ),    X = A / 2ˢ
   * N(X) = I + X/2 + 5X²/44 + X³/66 + X⁴/792 + X⁵/15840 + X⁶/665280
   * </pre>
   *
   * <p>The number of squarings s is the least that brings the 1-norm of X below ½.
   */
  public static DMatrixRMaj exponential(DMatrixRMaj a) {
    int squarings = Math.max(0, Math.getExponent(NormOps_DDRM.inducedP1(a) / PADE_RADIUS) + 1);
    DMatrixRMaj x = scaled(Math.scalb(1.0, -squarings), a);
    DMatrixRMaj one = CommonOps_DDRM.identity(a.numRows);
    DMatrixRMaj x2 = times(x, x);
    DMatrixRMaj x4 = times(x2, x2);
    DMatrixRMaj even = plus(one, 5.0 / 44, x2);
    CommonOps_DDRM.addEquals(even, 1.0 / 792, x4);
    CommonOps_DDRM.multAdd(1.0 / 665_280, x4, x2, even);
    DMatrixRMaj factor = plus(one, 1.0 / 33, x2);
    CommonOps_DDRM.addEquals(factor, 1.0 / 7920, x4);
    DMatrixRMaj twiceOdd = times(x, factor);
    DMatrixRMaj result = solve(plus(even, -0.5, twiceOdd), plus(even, 0.5, twiceOdd));
    for (int i = 0; i < squarings; i++) {
      result = times(result, result);
    }
    return result;
  }
}
