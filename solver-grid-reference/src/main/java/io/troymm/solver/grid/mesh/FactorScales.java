package io.troymm.solver.grid.mesh;

import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.Transition;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import java.util.List;

/** Sizes the factors' axes from how far the factors wander within the horizon. */
final class FactorScales {
  private static final int HALVINGS = 6;
  private static final double STEP_IN_SPREADS = 2;
  private static final double REACH_IN_SPREADS = 4;

  /** A factor that reverts within the horizon has many tries at reaching an edge. */
  private static final double REVERTING_REACH_IN_SPREADS = 6;

  /** A known excursion is taken to lie this many spreads out. */
  private static final double EXCURSION_IN_SPREADS = 3;

  /** The least spread, as a share of a move that would matter. */
  private static final double LEAST_SHARE = 0.25;

  /** The estimate of how far a position pushes a factor is rough, so the edge lies well beyond. */
  private static final double PUSH_IN_SPREADS = 0.75;

  private final Model model;
  private final Dynamics dynamics;
  private final int k;
  private final double[] spreads;

  /** The mesh will hold the paths from the flat state and from {@code cover}. */
  FactorScales(Model model, double[] cover) {
    this.model = model;
    dynamics = model.dynamics();
    int n = model.instrumentCount();
    k = model.dimension() - n;
    spreads = new double[k];
    for (int halving = 0; halving <= HALVINGS && k > 0; halving++) {
      Transition transition = Transition.of(dynamics, Math.scalb(model.horizon(), -halving));
      for (int a = 0; a < k; a++) {
        double deviation = Math.sqrt(Math.max(0, transition.covariance(n + a, n + a)));
        spreads[a] = Math.max(spreads[a], deviation);
      }
      include(transition, model.flat().toVector());
      include(transition, cover);
    }
    include(Transition.of(dynamics, 0), cover);
  }

  /** Widens the spreads to hold the mean of the factors after a transition from a state. */
  private void include(Transition transition, double[] start) {
    double[] mean = new double[start.length];
    transition.mean(start, mean);
    for (int a = 0; a < k; a++) {
      double excursion = Math.abs(mean[model.instrumentCount() + a] - dynamics.longRunMean(a));
      spreads[a] = Math.max(spreads[a], excursion / EXCURSION_IN_SPREADS);
    }
  }

  /** About one standard deviation of a factor at the horizon. */
  double spread(int factor) {
    return spreads[factor];
  }

  /**
   * Returns a factor's extent. A factor that hardly moves still gets an axis, since a policy may be
   * asked about any value.
   *
   * <p>Risk aversion values a position q as if the factors drifted against it at γ Σ_YP Wq, so θ at
   * a large position depends on θ at factors that are never really seen. The axis is stretched over
   * those.
   *
   * @param held for each risk coordinate, the integral over time of Wq as it is shed
   */
  Extent extent(int factor, List<double[]> held) {
    double centre = dynamics.longRunMean(factor);
    double least = LEAST_SHARE * moveThatMatters(factor);
    if (spreads[factor] <= 1e-6 * least) {
      return Extent.fixed(centre, REACH_IN_SPREADS * least);
    }
    double natural = Math.max(spreads[factor], least);
    double spread = Math.max(natural, pushed(factor, held) / PUSH_IN_SPREADS);
    double reach =
        lifetime(factor) < model.horizon() ? REVERTING_REACH_IN_SPREADS : REACH_IN_SPREADS;
    return Extent.even(centre, spread, reach * spread, STEP_IN_SPREADS * spread);
  }

  /** How far that drift can carry a factor, directly or through the factors that pull it. */
  private double pushed(int factor, List<double[]> held) {
    int n = model.instrumentCount();
    double distance = 0;
    for (int other = 0; other < k; other++) {
      double share =
          other == factor ? 1 : Math.abs(dynamics.reversion(factor, other)) * lifetime(factor);
      for (double[] book : held) {
        double covariance = 0;
        for (int i = 0; i < n; i++) {
          covariance += dynamics.covariance(n + other, i) * book[i];
        }
        distance += share * model.utilityRiskAversion() * Math.abs(covariance);
      }
    }
    return distance;
  }

  /**
   * The least move in a factor that, while it lasts, shifts a price by the tightest quote or
   * another factor by its spread.
   */
  private double moveThatMatters(int factor) {
    double lasts = lifetime(factor);
    double offset = Double.POSITIVE_INFINITY;
    for (Flow flow : model.flows()) {
      offset = Math.min(offset, flow.hamiltonian().offset(0));
    }
    double move = Double.POSITIVE_INFINITY;
    for (int i = 0; i < model.instrumentCount(); i++) {
      move = Math.min(move, offset / Math.abs(dynamics.loading(i, factor) * lasts));
    }
    for (int other = 0; other < k; other++) {
      if (other != factor && spreads[other] > 0) {
        double pull = dynamics.reversion(other, factor) * Math.min(lasts, lifetime(other));
        move = Math.min(move, spreads[other] / Math.abs(pull));
      }
    }
    return Double.isFinite(move) ? move : spreads[factor] > 0 ? spreads[factor] : 1;
  }

  private double lifetime(int factor) {
    return Math.min(model.horizon(), 1 / Math.abs(dynamics.reversion(factor, factor)));
  }
}
