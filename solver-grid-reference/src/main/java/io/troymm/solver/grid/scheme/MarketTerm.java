package io.troymm.solver.grid.scheme;

import io.troymm.dynamics.Dynamics;
import io.troymm.solver.Model;
import io.troymm.solver.grid.linear.Coupling;
import io.troymm.solver.grid.linear.Operator;
import io.troymm.solver.grid.linear.Stencil;
import io.troymm.solver.grid.linear.Workers;
import io.troymm.solver.grid.mesh.Mesh;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of the equation that the dealer does not control, by central differences in Y:
 *
 * <pre>
 * (Wq)ᵀ(μ + GY) + (c − KY)ᵀ∇θ + ½ Tr(Σ_YY ∇²θ) − (γ/2) eᵀΣe,    e = (Wq, ∇θ)
 * </pre>
 *
 * <p>Under a running penalty, e = (Wq, 0).
 */
final class MarketTerm {
  private final Mesh mesh;
  private final Dynamics dynamics;
  private final double gamma;

  /** The γ of the terms in ∇θ. */
  private final double utilityGamma;

  private final int n;
  private final List<Coupling> gradients = new ArrayList<>();
  private final List<FactorDiffusion> diffusions = new ArrayList<>();
  private final Coupling mixedDiffusion;

  /** The terms that are free of θ. */
  private final double[][] source;

  /** The factor of each entry of ∇θ: c − KY − γ Σ_YP Wq. */
  private final double[][][] drifts;

  private final double[][][] scratch;

  MarketTerm(Model model, Mesh mesh, Workers workers) {
    this.mesh = mesh;
    dynamics = model.dynamics();
    gamma = model.riskAversion();
    utilityGamma = model.utilityRiskAversion();
    n = model.instrumentCount();
    for (int a = n; a < mesh.dimension(); a++) {
      Operator gradient = Operator.along(mesh, a, Stencil.central(mesh.axis(a), 1));
      gradients.add(new Coupling(gradient, mesh.newField()));
      diffusions.add(new FactorDiffusion(mesh, a, dynamics.covariance(a, a), workers));
    }
    mixedDiffusion = new Coupling(mixedDiffusion(dynamics, mesh), mesh.newField());
    source = mesh.newField();
    drifts = new double[gradients.size()][mesh.lines()][mesh.lineLength()];
    scratch = new double[workers.count()][gradients.size()][mesh.lineLength()];
    double[] exposure = new double[mesh.dimension()];
    for (int line = 0; line < mesh.lines(); line++) {
      Arrays.fill(mixedDiffusion.coefficient()[line], 1);
      for (int i = 0; i < mesh.lineLength(); i++) {
        mesh.state(line, i, exposure);
        for (int p = 0; p < n; p++) {
          exposure[p] *= model.weight(p);
        }
        tabulate(exposure, line, i);
      }
    }
  }

  private static Operator mixedDiffusion(Dynamics dynamics, Mesh mesh) {
    Operator.Builder sum = new Operator.Builder(mesh);
    for (int a = mesh.coordinates().size(); a < mesh.dimension(); a++) {
      for (int b = a + 1; b < mesh.dimension(); b++) {
        @Nullable Stencil[] mixed = new Stencil[mesh.dimension()];
        mixed[a] = Stencil.central(mesh.axis(a), 1);
        mixed[b] = Stencil.central(mesh.axis(b), 1);
        sum.add(dynamics.covariance(a, b), mixed);
      }
    }
    return sum.build();
  }

  /** Fills in one node, from x = (Wq, Y). */
  private void tabulate(double[] x, int line, int i) {
    for (int row = 0; row < x.length; row++) {
      double drift = row < n ? dynamics.drift(row) : dynamics.factorDrift(row - n);
      for (int j = 0; j < drifts.length; j++) {
        drift += x[n + j] * (row < n ? dynamics.loading(row, j) : -dynamics.reversion(row - n, j));
      }
      double risk = 0;
      for (int p = 0; p < n; p++) {
        risk += (row < n ? gamma : utilityGamma) * dynamics.covariance(row, p) * x[p];
      }
      if (row < n) {
        source[line][i] += x[row] * (drift - risk / 2);
      } else {
        drifts[row - n][line][i] = drift - risk;
      }
    }
  }

  /** The couplings between slices; there are none without factors. */
  List<Coupling> couplings() {
    List<Coupling> all = new ArrayList<>(gradients);
    diffusions.forEach(diffusion -> all.add(diffusion.coupling()));
    if (mixedDiffusion.operator().couplesLines()) {
      all.add(mixedDiffusion);
    }
    return all;
  }

  /** Sets {@code out} to this term. */
  void set(int worker, double[][] theta, int line, double[] out) {
    mixedDiffusion.operator().apply(theta, line, out);
    for (int i = 0; i < out.length; i++) {
      out[i] += source[line][i];
    }
    double[][] gradient = scratch[worker];
    for (int a = 0; a < gradient.length; a++) {
      gradients.get(a).operator().apply(theta, line, gradient[a]);
    }
    for (int a = 0; a < gradient.length; a++) {
      double[] drift = drifts[a][line];
      double[] tilted = gradients.get(a).coefficient()[line];
      System.arraycopy(drift, 0, tilted, 0, drift.length);
      for (int b = 0; b < gradient.length; b++) {
        double risk = utilityGamma * dynamics.covariance(n + a, n + b);
        for (int i = 0; i < out.length; i++) {
          tilted[i] -= risk * gradient[b][i];
        }
      }
      for (int i = 0; i < out.length; i++) {
        out[i] += (drift[i] + tilted[i]) / 2 * gradient[a][i];
      }
    }
    for (int a = 0; a < gradient.length; a++) {
      int index = mesh.index(line, n + a);
      boolean onEdge = index == 0 || index == mesh.axis(n + a).size() - 1;
      if (onEdge && utilityGamma > 0 && dynamics.covariance(n + a, n + a) > 0) {
        holdAtEdge(a, index == 0 ? -1 : 1, line, out);
      }
    }
    for (int a = 0; a < gradient.length; a++) {
      diffusions.get(a).add(worker, theta, line, gradients.get(a).coefficient()[line], out);
    }
  }

  /**
   * Risk aversion acts as an adversary who adds to the drift of the factors, at a quadratic cost.
   * On an edge the adversary may not push outwards, since nothing is known of θ beyond it.
   */
  private void holdAtEdge(int a, int outward, int line, double[] out) {
    double variance = dynamics.covariance(n + a, n + a);
    double natural = dynamics.factorDrift(a);
    for (int b = 0; b < gradients.size(); b++) {
      natural -= dynamics.reversion(a, b) * mesh.coordinate(line, 0, n + b);
    }
    double allowed = Math.max(0, outward * natural);
    for (int i = 0; i < out.length; i++) {
      double excess = outward * gradients.get(a).coefficient()[line][i] - allowed;
      if (excess > 0) {
        out[i] += excess * excess / (2 * utilityGamma * variance);
        for (int b = 0; b < gradients.size(); b++) {
          gradients.get(b).coefficient()[line][i] -=
              outward * excess * dynamics.covariance(n + a, n + b) / variance;
        }
      }
    }
  }

  /** Sets {@code rates} to about how often a day the factors carry each node into another slice. */
  void exitRates(int line, double[] rates) {
    Arrays.fill(rates, 0);
    for (int a = 0; a < gradients.size(); a++) {
      double h = mesh.axis(n + a).spacing(mesh.index(line, n + a));
      double[] diffusivity = diffusions.get(a).coupling().coefficient()[line];
      double[] drift = gradients.get(a).coefficient()[line];
      for (int i = 0; i < rates.length; i++) {
        rates[i] += Math.max(2 * diffusivity[i] / (h * h), Math.abs(drift[i]) / h);
      }
    }
  }
}
