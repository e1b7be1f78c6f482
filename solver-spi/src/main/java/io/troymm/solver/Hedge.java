package io.troymm.solver;

import io.troymm.api.Checks;
import io.troymm.cost.ExecutionCost;

/**
 * Trading one instrument in the market, ready to compute with. Immutable.
 *
 * <p>It adds w 𝓗(p) to the HJB equation, where p is {@link #price} and w is the instrument's
 * {@linkplain Model#weight weight}.
 */
public final class Hedge {
  private final int instrument;
  private final ExecutionCost cost;
  private final double curvature;
  private final double inverseWeight;

  /** What each position gains when one unit is bought; empty without permanent impact. */
  private final double[] impactGains;

  Hedge(int instrument, ExecutionCost cost, double curvature, double weight, double[] impactGains) {
    this.instrument = instrument;
    this.cost = cost;
    this.curvature = curvature;
    this.inverseWeight = 1 / weight;
    this.impactGains = impactGains;
  }

  /** Returns the index of the instrument. */
  public int instrument() {
    return instrument;
  }

  /** Returns L. */
  public ExecutionCost cost() {
    return cost;
  }

  /**
   * Returns η, in bp·day/unit, where the quadratic approximation takes ηv² in place of L. Unless
   * the model states it, it is the cost's {@linkplain ExecutionCost#quadraticCoefficient own
   * coefficient} at the rate at which clients ask for this instrument's underlying.
   */
  public double curvature() {
    return curvature;
  }

  /**
   * Returns what one more unit is worth, in bp: the slope of θ in this position, plus what the
   * permanent impact of buying it does to the positions held.
   */
  public double price(double slope, double[] state) {
    double worth = slope;
    for (int j = 0; j < impactGains.length; j++) {
      worth += impactGains[j] * state[j];
    }
    return worth * inverseWeight;
  }

  /** Returns the best quantity to buy a day, given the slope of θ in this position. */
  public double rate(double slope, double[] state) {
    return cost.optimalRate(Checks.finite("the price of a hedge", price(slope, state)));
  }
}
