package io.troymm.benchmarks;

import io.troymm.solver.riccati.system.RiccatiSystem;
import java.util.Arrays;
import org.hipparchus.ode.ODEState;
import org.hipparchus.ode.OrdinaryDifferentialEquation;
import org.hipparchus.ode.nonstiff.DormandPrince853Integrator;

/**
 * The baseline for a solve: A and B integrated by the adaptive Runge–Kutta method of Dormand and
 * Prince, 8(5,3), on primitive arrays.
 *
 * <pre>
 * dA/dt = AMA + AU + UᵀA + R
 * dB/dt = (AM + Uᵀ)B + AV + W
 * </pre>
 *
 * <p>The coefficients are those of {@link RiccatiSystem}, and V depends on the diagonal of A.
 */
final class DormandPrinceRiccati implements OrdinaryDifferentialEquation {
  private final RiccatiSystem system;
  private final int d;

  /** AM + Uᵀ. */
  private final double[] closedLoop;

  DormandPrinceRiccati(RiccatiSystem system) {
    this.system = system;
    d = system.size;
    closedLoop = new double[d * d];
  }

  /** Returns A(0) row by row, then B(0). */
  double[] solve(double relativeTolerance) {
    // The smallest entries of A that matter are about 1e-4.
    DormandPrince853Integrator integrator =
        new DormandPrince853Integrator(
            0, system.horizon, 1e-4 * relativeTolerance, relativeTolerance);
    double[] terminal = Arrays.copyOf(system.terminal.data, getDimension());
    return integrator.integrate(this, new ODEState(system.horizon, terminal), 0).getPrimaryState();
  }

  @Override
  public int getDimension() {
    return d * d + d;
  }

  @Override
  public double[] computeDerivatives(double time, double[] y) {
    double[] m = system.m.data;
    double[] u = system.u.data;
    for (int i = 0; i < d; i++) {
      for (int j = 0; j < d; j++) {
        double sum = u[j * d + i];
        for (int k = 0; k < d; k++) {
          sum += y[i * d + k] * m[j * d + k];
        }
        closedLoop[i * d + j] = sum;
      }
    }
    double[] slope = new double[y.length];
    for (int i = 0; i < d; i++) {
      for (int j = 0; j <= i; j++) {
        double sum = system.r.data[i * d + j];
        for (int k = 0; k < d; k++) {
          sum += closedLoop[i * d + k] * y[j * d + k] + y[i * d + k] * u[k * d + j];
        }
        slope[i * d + j] = sum;
        slope[j * d + i] = sum;
      }
      double sum = system.w[i];
      for (int k = 0; k < d; k++) {
        sum += closedLoop[i * d + k] * y[d * d + k];
        sum += y[i * d + k] * (system.v[k] + system.vSlope[k] * y[k * d + k]);
      }
      slope[d * d + i] = sum;
    }
    return slope;
  }
}
