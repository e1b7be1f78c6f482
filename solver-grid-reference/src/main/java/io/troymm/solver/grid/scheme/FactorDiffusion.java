package io.troymm.solver.grid.scheme;

import io.troymm.solver.grid.linear.Coupling;
import io.troymm.solver.grid.linear.Operator;
import io.troymm.solver.grid.linear.Stencil;
import io.troymm.solver.grid.linear.Workers;
import io.troymm.solver.grid.mesh.Axis;
import io.troymm.solver.grid.mesh.Mesh;

/**
 * The diffusion of one factor, ½ σ² ∂²θ/∂y².
 *
 * <p>Central differences are not monotone where the drift crosses a cell faster than the noise
 * does, which risk aversion brings about at large positions. There the diffusion is raised to what
 * upwinding would give, and the excess is taken off again with a limited mean of two curvatures. So
 * ripples are damped and a parabola is left as it is. The Jacobian holds the upwind part only. This
 * is the hybrid differencing scheme, with a deferred correction. For a drift b across a cell h,
 *
 * <pre>
 * ½ σ² θ″ⱼ + max(|b| h/2 − ½ σ², 0) (θ″ⱼ − limited mean of θ″ⱼ and θ″ upwind)
 * </pre>
 */
final class FactorDiffusion {
  /** The weight that makes the upwind slope third order on an even axis. */
  private static final double OWN_WEIGHT = 2.0 / 3;

  private final Mesh mesh;
  private final int axis;
  private final double halfVariance;
  private final Coupling coupling;

  /** By worker: the curvature on the line, on the one above it and on the one below. */
  private final double[][][] curvatures;

  FactorDiffusion(Mesh mesh, int axis, double variance, Workers workers) {
    this.mesh = mesh;
    this.axis = axis;
    halfVariance = variance / 2;
    Operator curvature = Operator.along(mesh, axis, Stencil.central(mesh.axis(axis), 2));
    coupling = new Coupling(curvature, mesh.newField());
    curvatures = new double[workers.count()][3][mesh.lineLength()];
  }

  Coupling coupling() {
    return coupling;
  }

  /** Adds the diffusion along a line, on which the factor drifts as given. */
  void add(int worker, double[][] theta, int line, double[] drift, double[] out) {
    Axis nodes = mesh.axis(axis);
    int j = mesh.index(line, axis);
    int up = nodes.has(j + 1) ? 1 : 0;
    int down = nodes.has(j - 1) ? -1 : 0;
    double halfUp = (nodes.node(j + up) - nodes.node(j)) / 2;
    double halfDown = (nodes.node(j + down) - nodes.node(j)) / 2;
    double least = up == 0 || down == 0 ? 0 : halfVariance;
    double[] own = curvatures[worker][0];
    double[] above = curvatures[worker][1];
    double[] below = curvatures[worker][2];
    coupling.operator().apply(theta, line, own);
    coupling.operator().apply(theta, line + up * mesh.stride(axis), above);
    coupling.operator().apply(theta, line + down * mesh.stride(axis), below);
    double[] diffusivity = coupling.coefficient()[line];
    for (int i = 0; i < out.length; i++) {
      double upwind = drift[i] * (drift[i] > 0 ? halfUp : halfDown);
      diffusivity[i] = upwind > least ? upwind : least;
      out[i] += halfVariance * own[i];
      if (diffusivity[i] > halfVariance) {
        double ahead = drift[i] > 0 ? above[i] : below[i];
        double smooth = HarmonicLimiter.mean(own[i], ahead, OWN_WEIGHT, 0);
        out[i] += (diffusivity[i] - halfVariance) * (own[i] - smooth);
      }
    }
  }
}
