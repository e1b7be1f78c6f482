package io.troymm.solver.grid.scheme;

import io.troymm.cost.ExecutionCost;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import io.troymm.solver.grid.mesh.Mesh;

/**
 * Godunov's flux for the sum of the hedges' Hamiltonians. With D⁺ and D⁻ the one-sided slopes on
 * axis 0 and 𝓗 that sum, which is convex,
 *
 * <pre>
 * flux = max of 𝓗(s) over D⁻ ≤ s ≤ D⁺  if D⁻ ≤ D⁺,  and otherwise the min over D⁺ ≤ s ≤ D⁻
 * </pre>
 *
 * <p>One thread uses an instance.
 *
 * <p>Every hedge of an underlying moves its net risk, and a dealer who trades the basis moves it
 * both ways at once. So on axis 0 it is the <em>net</em> velocity that picks the slope. Where the
 * two slopes each point at the other, the dealer stays put, at the slope between them for which the
 * hedges cancel. A hedge may not carry the book off the end of another axis.
 */
final class GodunovHedgeFlux {
  private static final int MAX_ROOT_STEPS = 40;
  private static final double ROOT_TOLERANCE = 1e-9;

  private final Mesh mesh;
  private final Leg[] legs;
  private final double[] state;

  /** Buying, or selling, one hedge instrument. */
  private static final class Leg {
    final Hedge hedge;
    final ExecutionCost cost;
    final int direction;

    final double[] loadings;
    final double pricePerSlope;
    double impactAtCentre;
    double impactPerUnit;
    boolean allowed;

    /** The price, less what the slope on axis 0 adds to it. */
    double base;

    double rate;

    Leg(Model model, Mesh mesh, Hedge hedge, int direction) {
      this.hedge = hedge;
      this.cost = hedge.cost();
      this.direction = direction;

      this.loadings = new double[model.instrumentCount()];
      for (int axis = 0; axis < loadings.length; axis++) {
        loadings[axis] = mesh.coordinates().loading(axis, hedge.instrument());
      }
      this.pricePerSlope = loadings[0] * hedge.pricePerSlope();
    }
  }

  GodunovHedgeFlux(Model model, Mesh mesh) {
    this.mesh = mesh;
    this.state = new double[model.dimension()];
    this.legs = new Leg[2 * model.hedges().size()];
    for (int j = 0; j < legs.length; j++) {
      legs[j] = new Leg(model, mesh, model.hedges().get(j / 2), j % 2 == 0 ? 1 : -1);
    }
  }

  /** As {@link Hedging#addEarnings}. */
  void addEarnings(int line, double[][] slopes, double[] earnings, double[][] velocities) {
    enter(line);
    for (int i = 0; i < earnings.length; i++) {
      for (Leg leg : legs) {
        double worth = 0;
        for (int axis = 1; axis < leg.loadings.length; axis++) {
          double loading = leg.loadings[axis];
          worth += loading * slopes[Hedging.row(axis, loading * leg.direction)][i];
        }
        leg.base =
            worth * leg.hedge.pricePerSlope()
                + leg.impactAtCentre
                + leg.impactPerUnit * mesh.axis(0).node(i);
      }
      earnings[i] += earnings(chooseSlope(slopes[0][i], slopes[1][i]));
      double net = 0;
      for (Leg leg : legs) {
        net += leg.loadings[0] * leg.rate;
        for (int axis = 1; axis < leg.loadings.length; axis++) {
          double velocity = leg.loadings[axis] * leg.rate;
          velocities[Hedging.row(axis, velocity)][i] += velocity;
        }
      }
      velocities[Hedging.row(0, net)][i] = net;
    }
  }

  private void enter(int line) {
    mesh.state(line, mesh.lineLength() / 2, state);
    for (Leg leg : legs) {
      leg.impactAtCentre = leg.hedge.price(0, state);
    }
    mesh.state(line, 0, state);
    for (Leg leg : legs) {
      leg.impactPerUnit = (leg.hedge.price(0, state) - leg.impactAtCentre) / mesh.axis(0).node(0);
      leg.allowed = true;
      for (int axis = 1; axis < leg.loadings.length; axis++) {
        int step = (int) Math.signum(leg.loadings[axis] * leg.direction);
        leg.allowed &= mesh.axis(axis).has(mesh.index(line, axis) + step);
      }
    }
  }

  /**
   * Returns the slope on axis 0 that the dealer acts on, and leaves the legs at their rates for it.
   */
  private double chooseSlope(double up, double down) {
    double upVelocity = velocity(up);
    if (upVelocity >= 0 && down >= up) {
      return up;
    }
    if (upVelocity > 0) {
      double upEarnings = earnings(up);
      if (velocity(down) < 0 && earnings(down) > upEarnings) {
        return down;
      }
      velocity(up);
      return up;
    }
    double downVelocity = velocity(down);
    return downVelocity > 0 && upVelocity < 0 ? rest(up, upVelocity, down, downVelocity) : down;
  }

  /** The slope at which the net velocity vanishes, by the Illinois method. */
  private double rest(double low, double atLow, double high, double atHigh) {
    double tolerance = ROOT_TOLERANCE * (atHigh - atLow);
    double slope = low;
    double previous = 0;
    for (int step = 0; step < MAX_ROOT_STEPS; step++) {
      slope = (low * atHigh - high * atLow) / (atHigh - atLow);
      double velocity = velocity(slope);
      if (Math.abs(velocity) <= tolerance) {
        break;
      }
      if (velocity < 0) {
        low = slope;
        atLow = velocity;
        atHigh /= previous < 0 ? 2 : 1;
      } else {
        high = slope;
        atHigh = velocity;
        atLow /= previous > 0 ? 2 : 1;
      }
      previous = velocity;
    }
    return slope;
  }

  /** Sets each leg's rate for a slope on axis 0, and returns the net velocity along that axis. */
  private double velocity(double slope) {
    double net = 0;
    for (Leg leg : legs) {
      double price = leg.base + leg.pricePerSlope * slope;
      leg.rate = leg.allowed && price * leg.direction > 0 ? leg.cost.optimalRate(price) : 0;
      net += leg.loadings[0] * leg.rate;
    }
    return net;
  }

  /** The earnings at the rates that {@link #velocity} last set, which must be for this slope. */
  private double earnings(double slope) {
    double total = 0;
    for (Leg leg : legs) {
      if (leg.rate != 0) {
        double price = leg.base + leg.pricePerSlope * slope;
        total += leg.hedge.earnings(leg.rate, price);
      }
    }
    return total;
  }
}
