package io.troymm.solver.twoscale;

import io.troymm.dynamics.Dynamics;
import io.troymm.intensity.QuoteHamiltonian.Expansion;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.system.Quadratics;
import io.troymm.solver.riccati.system.RiccatiSolution;
import io.troymm.solver.riccati.system.Snapshots.Snapshot;

/**
 * The Riccati value Q at one time, seen on the {@link ReducedCoordinates} of that time. Immutable.
 */
final class ProjectedRiccatiValue {
  final ReducedCoordinates plane;
  private final Model model;

  /** The slope of Q in each entry of the state. */
  private final Affine[] slopes;

  /** The price of each hedge under Q. */
  private final Affine[] prices;

  /** Aᵢᵢ for each instrument. */
  private final double[] diagonal;

  /** A function of the two coordinates. */
  record Affine(double constant, double perFast, double perSlow) {
    static Affine through(double atOrigin, double atUnitFast, double atUnitSlow, double unit) {
      return new Affine(atOrigin, (atUnitFast - atOrigin) / unit, atUnitSlow - atOrigin);
    }

    double at(double n, double u) {
      return constant + perFast * n + perSlow * u;
    }
  }

  private final double unit;
  private final double[][] corners;

  ProjectedRiccatiValue(ModelReduction reduction, Snapshot riccati, ReducedCoordinates plane) {
    this.plane = plane;
    model = reduction.model;
    unit = reduction.fast.node(reduction.fast.size() - 1);
    corners = new double[3][model.dimension()];
    plane.lift(0, 0, corners[0]);
    plane.lift(unit, 0, corners[1]);
    plane.lift(0, 1, corners[2]);
    slopes = new Affine[model.dimension()];
    for (int i = 0; i < slopes.length; i++) {
      int entry = i;
      slopes[i] = fit((state, n, u) -> riccati.slope(state, entry));
    }
    if (reduction.other >= 0) {
      slopes[reduction.other] = integrable(reduction.other);
    }
    prices = new Affine[model.hedges().size()];
    for (int h = 0; h < prices.length; h++) {
      Hedge hedge = model.hedges().get(h);
      prices[h] = fit((state, n, u) -> hedge.price(slopes[hedge.instrument()].at(n, u), state));
    }
    diagonal = new double[model.instrumentCount()];
    for (int i = 0; i < diagonal.length; i++) {
      diagonal[i] = riccati.a(i, i);
    }
  }

  /** Returns the slope of Q in a position. */
  Affine slope(int instrument) {
    return slopes[instrument];
  }

  /** Returns the price of a hedge under Q, in bp. */
  Affine hedgePrice(int hedge) {
    return prices[hedge];
  }

  /** Returns the reservation price of a flow under Q, with its markout, in bp. */
  Affine reservationPrice(Flow flow) {
    Affine price = uninformedPrice(flow);
    return flow.markout() == 0
        ? price
        : fit((state, n, u) -> price.at(n, u) + flow.pricePerValue() * flow.markoutPnl(state));
  }

  private Affine uninformedPrice(Flow flow) {
    Affine slope = slopes[flow.instrument()];
    double factor = flow.pricePerValue() * flow.quantity();
    return new Affine(
        priceAtSlope(flow, slope.constant()), factor * slope.perFast(), factor * slope.perSlow());
  }

  /**
   * Subtracts, at each node, the quadratic Hamiltonians that Q has already counted. Q leaves out
   * what a flow earns where θ has no slope: under a steep penalty the quadratic makes that vast for
   * an instant, and no time step could take it off again.
   */
  void subtractCounted(GradedMesh fast, GradedMesh slow, double[] sums) {
    for (Flow flow : model.flows()) {
      Expansion taylor = flow.hamiltonian().atZero();
      double p = priceAtSlope(flow, 0);
      Expansion alpha =
          new Expansion(
              taylor.value() - Quadratics.at(taylor, p), taylor.slope(), taylor.curvature());
      subtract(alpha, flow.weightedDemand(), uninformedPrice(flow), fast, slow, sums);
    }
    for (int h = 0; h < prices.length; h++) {
      Hedge hedge = model.hedges().get(h);
      Expansion alpha = new Expansion(0, 0, 0.5 / hedge.curvature());
      subtract(alpha, model.weight(hedge.instrument()), prices[h], fast, slow, sums);
    }
  }

  /**
   * Returns the drift of u a day when nothing is traded: from the factors, adjusted for risk, and
   * from the turning of the plane towards that of a step later.
   */
  Affine slowDrift(ReducedCoordinates later, double step) {
    Dynamics dynamics = model.dynamics();
    int instruments = model.instrumentCount();
    return fit(
        (state, n, u) -> {
          double drift = (later.slowOf(state) - u) / step;
          for (int y = instruments; y < state.length; y++) {
            double own = dynamics.factorDrift(y - instruments);
            for (int j = 0; j < state.length; j++) {
              double exposure = j < instruments ? model.weight(j) * state[j] : slopes[j].at(n, u);
              own -= model.utilityRiskAversion() * dynamics.covariance(y, j) * exposure;
              if (j >= instruments) {
                own -= dynamics.reversion(y - instruments, j - instruments) * state[j];
              }
            }
            drift += plane.slow()[y] * own;
          }
          return drift;
        });
  }

  /** Returns the variance a day that the factors give u. */
  double slowVariance() {
    double variance = 0;
    for (int i = model.instrumentCount(); i < model.dimension(); i++) {
      for (int j = model.instrumentCount(); j < model.dimension(); j++) {
        variance += plane.slow()[i] * model.dynamics().covariance(i, j) * plane.slow()[j];
      }
    }
    return variance;
  }

  /**
   * A trade in the other instrument leaves the plane and is projected back, so the two slopes are
   * not quite those of one function, and a round trip could earn money from nothing. This makes
   * their cross derivatives agree.
   */
  private Affine integrable(int other) {
    Affine main = slopes[plane.main()];
    double cross = main.perFast() * plane.fast()[other] + main.perSlow() * plane.slow()[other];
    return new Affine(slopes[other].constant(), cross, slopes[other].perSlow());
  }

  private double priceAtSlope(Flow flow, double slope) {
    return flow.reservationPrice(
        RiccatiSolution.change(slope, diagonal[flow.instrument()], flow.quantity()));
  }

  private static void subtract(
      Expansion alpha,
      double factor,
      Affine price,
      GradedMesh fast,
      GradedMesh slow,
      double[] sums) {
    for (int j = 0, node = 0; j < slow.size(); j++) {
      for (int i = 0; i < fast.size(); i++, node++) {
        double p = price.at(fast.node(i), slow.node(j));
        sums[node] -= factor * Quadratics.at(alpha, p);
      }
    }
  }

  private interface OnPlane {
    double at(double[] state, double n, double u);
  }

  private Affine fit(OnPlane function) {
    return Affine.through(
        function.at(corners[0], 0, 0),
        function.at(corners[1], unit, 0),
        function.at(corners[2], 0, 1),
        unit);
  }
}
