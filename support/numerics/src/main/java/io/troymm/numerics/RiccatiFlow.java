package io.troymm.numerics;

import static io.troymm.numerics.Matrices.plus;
import static io.troymm.numerics.Matrices.scaled;
import static io.troymm.numerics.Matrices.solve;
import static io.troymm.numerics.Matrices.symmetric;
import static io.troymm.numerics.Matrices.times;
import static io.troymm.numerics.Matrices.transposed;

import io.troymm.api.ComputationException;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;

/**
 * The exact flow of dA/dτ = −(AMA + AU + UᵀA + R), for symmetric A, M and R of any sign or rank.
 *
 * <p>Over a time h the flow is A ↦ Q + FᵀA(I + GA)⁻¹F. For a short h, the matrices F, G and Q come
 * from the exponential of h·[[U, M], [−R, −Uᵀ]]. For a long h that exponential overflows, but F, G
 * and Q stay bounded, and those for 2h follow from those for h by the structure-preserving doubling
 * algorithm:
 *
 * <pre>
 * W = (I + GQ)⁻¹,    F ← FWF,    G ← G + FWGFᵀ,    Q ← Q + FᵀQWF
 * </pre>
 *
 * <p>So the cost grows with the logarithm of the time, however stiff the equation.
 */
public final class RiccatiFlow {
  private final int size;
  private final double[] scale;
  private final DMatrixRMaj generator;
  private final double norm;

  /** Prepares the flow for times up to about {@code span}. */
  public RiccatiFlow(DMatrixRMaj m, DMatrixRMaj u, DMatrixRMaj r, double span) {
    size = m.numRows;
    scale = Balancing.scales(m, u, r, 1 / span);
    generator = new DMatrixRMaj(2 * size, 2 * size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double drift = u.get(i, j) * scale[j] / scale[i];
        generator.set(i, j, drift);
        generator.set(size + j, size + i, -drift);
        generator.set(i, size + j, m.get(i, j) / (scale[i] * scale[j]));
        generator.set(size + i, j, -r.get(i, j) * scale[i] * scale[j]);
      }
    }
    norm = NormOps_DDRM.inducedP1(generator);
    if (!Double.isFinite(norm * span)) {
      throw new ComputationException("the coefficients of the Riccati equation overflow");
    }
  }

  /** Returns a bound on the rate, per unit of time, at which the flow bends near A. */
  public double fastestRate(DMatrixRMaj a) {
    DMatrixRMaj m = CommonOps_DDRM.extract(generator, 0, size, size, 2 * size);
    return norm + NormOps_DDRM.inducedP1(times(m, rescaled(a, true)));
  }

  /** Returns the largest entry of A in balanced units, in which entries can be compared. */
  public double magnitude(DMatrixRMaj a) {
    return CommonOps_DDRM.elementMaxAbs(rescaled(a, true));
  }

  /** Returns the flow over a time. */
  public Step over(double time) {
    int doublings = Math.max(0, Math.getExponent(norm * time / Matrices.PADE_RADIUS) + 1);
    double h = Math.scalb(time, -doublings);
    DMatrixRMaj phi = Matrices.exponential(scaled(h, generator));
    DMatrixRMaj f =
        solve(CommonOps_DDRM.extract(phi, 0, size, 0, size), CommonOps_DDRM.identity(size));
    DMatrixRMaj g = times(f, CommonOps_DDRM.extract(phi, 0, size, size, 2 * size));
    DMatrixRMaj q = times(CommonOps_DDRM.extract(phi, size, 2 * size, 0, size), f);
    Step step = new Step(h, f, symmetric(g), symmetric(q));
    for (int i = 0; i < doublings; i++) {
      step = step.composedWithItself();
    }
    return step;
  }

  /** Returns DAD, which is A in balanced units, or D⁻¹AD⁻¹. */
  private DMatrixRMaj rescaled(DMatrixRMaj a, boolean toBalanced) {
    DMatrixRMaj result = a.copy();
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double factor = scale[i] * scale[j];
        result.data[i * size + j] *= toBalanced ? factor : 1 / factor;
      }
    }
    return result;
  }

  /** The flow over a fixed time. */
  public final class Step {
    private final double time;
    private final DMatrixRMaj f;
    private final DMatrixRMaj g;
    private final DMatrixRMaj q;

    private Step(double time, DMatrixRMaj f, DMatrixRMaj g, DMatrixRMaj q) {
      this.time = time;
      this.f = f;
      this.g = g;
      this.q = q;
    }

    /** Returns A(τ + h) from A(τ). */
    public DMatrixRMaj apply(DMatrixRMaj a) {
      DMatrixRMaj balanced = rescaled(a, true);
      return rescaled(carried(balanced, solve(identityPlusG(balanced), f)), false);
    }

    /** Returns the flow over twice the time. */
    public Step twice() {
      // Each doubling doubles the rounding error, so start afresh for as long as that is possible.
      return 2 * time * norm < Matrices.PADE_RADIUS ? over(2 * time) : composedWithItself();
    }

    private Step composedWithItself() {
      DMatrixRMaj w = solve(identityPlusG(q), CommonOps_DDRM.identity(size));
      DMatrixRMaj wf = times(w, f);
      DMatrixRMaj added = times(times(f, w), times(g, transposed(f)));
      return new Step(2 * time, times(f, wf), symmetric(plus(g, 1, added)), carried(q, wf));
    }

    private DMatrixRMaj identityPlusG(DMatrixRMaj a) {
      DMatrixRMaj result = CommonOps_DDRM.identity(size);
      CommonOps_DDRM.multAdd(g, a, result);
      return result;
    }

    /** Returns Q + FᵀAX. */
    private DMatrixRMaj carried(DMatrixRMaj a, DMatrixRMaj x) {
      DMatrixRMaj result = q.copy();
      CommonOps_DDRM.multAddTransA(f, times(a, x), result);
      return symmetric(result);
    }
  }
}
