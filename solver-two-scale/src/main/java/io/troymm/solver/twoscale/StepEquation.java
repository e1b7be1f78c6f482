package io.troymm.solver.twoscale;

import io.troymm.intensity.QuoteHamiltonian;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import io.troymm.solver.twoscale.ProjectedRiccatiValue.Affine;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One implicit time step for the correction φ in θ = Q + φ(t, n, u). For one thread.
 *
 * <p>Q solves the HJB equation with quadratic Hamiltonians, so all that is linear or quadratic in
 * the state cancels. With b and σ² the drift and variance of u, what is left is
 *
 * <pre>
 * 0 = ∂ₜφ + b φᵤ + ½ σ² (φᵤᵤ − γ φᵤ²) + exact Hamiltonians of (Q + φ) − quadratic ones of Q
 * </pre>
 */
final class StepEquation {
  /**
   * A cost that is nearly linear asks for rates at which Newton's method crawls. Far out, a hedge
   * is held to this multiple of the rate that a quadratic cost would give.
   */
  private static final double FASTEST = 20;

  private final Model model;
  private final double priceScale;
  private final GradedMesh fast;
  private final GradedMesh slow;
  private final UpwindDifferences differences;

  private final List<FlowTerm> trades = new ArrayList<>();
  private final ThreePointStencil[] slowCurvatures;
  private final BandMatrix jacobian;

  /** The rows of the Jacobian for the nodes that are solved: all, or those up to the origin. */
  private final double[][] rows;

  /** The terms that do not depend on the unknown. */
  private final double[] known;

  private ProjectedRiccatiValue quadratic;
  private double inverseStep;
  private Affine drift = new Affine(0, 0, 0);
  private double variance;

  StepEquation(
      ModelReduction reduction, UpwindDifferences differences, ProjectedRiccatiValue atHorizon) {
    model = reduction.model;
    priceScale = reduction.priceScale;
    fast = reduction.fast;
    slow = reduction.slow;

    this.differences = differences;
    quadratic = atHorizon;
    Map<QuoteHamiltonian, LazyHamiltonianTable> tables = new HashMap<>();
    boolean jumpsAcross = false;
    for (Flow flow : model.flows()) {
      if (flow.arrivalsPerDay() > 0) {
        LazyHamiltonianTable table =
            tables.computeIfAbsent(flow.hamiltonian(), LazyHamiltonianTable::new);
        trades.add(new FlowTerm(flow, table, fast, slow));
        jumpsAcross |= flow.instrument() != reduction.main;
      }
    }
    slowCurvatures = new ThreePointStencil[slow.size()];
    Arrays.setAll(slowCurvatures, j -> ThreePointStencil.curvature(slow, j));
    known = new double[fast.size() * slow.size()];
    rows = new double[Symmetry.holds(model) ? known.length / 2 + 1 : known.length][];
    jacobian = new BandMatrix(rows.length, known.length, jumpsAcross ? known.length : fast.size());
  }

  /** Sets up a step, from Q at its two ends and from φ at the later one. */
  void prepare(
      ProjectedRiccatiValue now, ProjectedRiccatiValue later, double step, double[] laterPhi) {
    quadratic = now;
    inverseStep = 1 / step;
    drift = now.slowDrift(later.plane, step);
    variance = now.slowVariance();
    for (int node = 0; node < known.length; node++) {
      known[node] = laterPhi[node] * inverseStep;
    }
    now.subtractCounted(fast, slow, known);
    for (FlowTerm flow : trades) {
      flow.prepare(now);
    }
  }

  /** Writes the change that Newton's method makes to a guess of φ. */
  void newtonStep(double[] phi, double[] change) {
    for (int node = 0; node < rows.length; node++) {
      change[node] = known[node] - phi[node] * inverseStep;
      rows[node] = jacobian.clearedRow(node);
      rows[node][node] = inverseStep;
    }
    addFactors(phi, change);
    for (FlowTerm flow : trades) {
      flow.addTo(phi, change, rows);
    }
    for (int h = 0; h < model.hedges().size(); h++) {
      addHedge(h, 1, phi, change);
      addHedge(h, -1, phi, change);
    }
    jacobian.fold();
    jacobian.factor();
    jacobian.solve(change);
    for (int node = rows.length; node < change.length; node++) {
      change[node] = change[change.length - 1 - node];
    }
  }

  private void addFactors(double[] phi, double[] residuals) {
    int length = fast.size();
    double aversion = model.utilityRiskAversion() * variance;
    for (int j = 0, node = 0; node < rows.length; j++) {
      for (int i = 0; i < length && node < rows.length; i++, node++) {
        // Risk aversion tilts the drift against the slope: −γσ²φᵤ²/2 = −γσ²φᵤ · φᵤ + γσ²φᵤ²/2.
        double b = drift.at(fast.node(i), slow.node(j));
        double up = differences.along(phi, i, j, 0, 1);
        double down = -differences.along(phi, i, j, 0, -1);
        double speed = b - aversion * (up + down) / 2;
        double slope = speed > 0 ? up : down;
        residuals[node] +=
            speed * slope
                + aversion * (up + down) * (up + down) / 8
                + variance / 2 * slowCurvatures[j].of(phi, i, length);
        differences.subtractFrom(rows[node], i, j, 0, speed);
        slowCurvatures[j].addTo(rows[node], i, length, -variance / 2);
      }
    }
  }

  /** Buying (+1) and selling (−1) are separate terms, as each looks its own way. */
  private void addHedge(int index, int side, double[] phi, double[] residuals) {
    Hedge hedge = model.hedges().get(index);

    double dn = side * quadratic.plane.fast()[hedge.instrument()];
    double du = side * quadratic.plane.slow()[hedge.instrument()];
    Affine base = quadratic.hedgePrice(index);
    for (int j = 0, node = 0; node < rows.length; j++) {
      for (int i = 0; i < fast.size() && node < rows.length; i++, node++) {
        double price =
            base.at(fast.node(i), slow.node(j))
                + side * differences.along(phi, i, j, dn, du) * hedge.pricePerSlope();
        double rate =
            side * price > 0 && differences.allows(i, dn) ? hedge.cost().optimalRate(price) : 0;
        if (rate != 0) {
          double plain =
              (Math.abs(base.at(fast.node(i), slow.node(j))) + priceScale) / hedge.curvature();
          rate = side * Math.min(side * rate, FASTEST * plain);
          residuals[node] += hedge.earnings(rate, price);
          differences.subtractFrom(rows[node], i, j, side * rate * dn, side * rate * du);
        }
      }
    }
  }
}
