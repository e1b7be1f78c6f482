package io.troymm.solver;

import io.troymm.api.Checks;
import io.troymm.cost.ExecutionCost;

/**
 * Trading one instrument in the market, and what that does. Immutable.
 *
 * <p>With v the quantity bought a day, Γ the permanent impact, and w and W the {@linkplain
 * Model#weight weights}:
 *
 * <pre>
 * state    dqᵢ = v dt
 * cost     w L(v) a day, or L(v) / v bp on the price     {@link #costPerDay}, {@link #slippage}
 * impact   the positions gain v (Wq)ᵀΓeᵢ a day           {@link #impactGain}
 * price    p = (∂θ/∂qᵢ + (Wq)ᵀΓeᵢ) / w                   {@link #price}
 * HJB      w 𝓗(p), the most of w (v p − L(v))            {@link #earnings}
 * </pre>
 */
public final class Hedge {
  private final int instrument;
  private final ExecutionCost cost;
  private final double curvature;
  private final double weight;
  private final double inverseWeight;

  /** What each position gains when one unit is bought; empty without permanent impact. */
  private final double[] impactGains;

  Hedge(int instrument, ExecutionCost cost, double curvature, double weight, double[] impactGains) {
    this.instrument = instrument;
    this.cost = cost;
    this.curvature = curvature;
    this.weight = weight;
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
    return plusImpactGain(slope, state) * inverseWeight;
  }

  /**
   * Returns 1 / w, by which the {@link #price} rises with the slope of θ.
   *
   * @since 0.2.0
   */
  public double pricePerSlope() {
    return inverseWeight;
  }

  /**
   * Returns what the positions of a state vector gain from the permanent impact of buying one unit.
   *
   * @since 0.2.0
   */
  public double impactGain(double[] state) {
    return plusImpactGain(0, state);
  }

  /**
   * Returns the same for one unit of one position: wⱼ Γⱼᵢ.
   *
   * @since 0.2.0
   */
  public double impactGainPerUnit(int position) {
    return impactGains.length == 0 ? 0 : impactGains[position];
  }

  /**
   * Returns w L(v), what buying at a rate costs a day against mid.
   *
   * @since 0.2.0
   */
  public double costPerDay(double rate) {
    return weight * cost.cost(rate);
  }

  /**
   * Returns L(v) / v, the bp above mid at which a quantity trades at a rate other than zero. It is
   * negative for a sale.
   *
   * @since 0.2.0
   */
  public double slippage(double rate) {
    return cost.cost(rate) / rate;
  }

  /**
   * Returns w (v p − L(v)), what buying at a rate earns a day if each unit is worth a {@link
   * #price}.
   *
   * @since 0.2.0
   */
  public double earnings(double rate, double price) {
    return weight * (rate * price - cost.cost(rate));
  }

  /** Returns the best quantity to buy a day, given the slope of θ in this position. */
  public double rate(double slope, double[] state) {
    return cost.optimalRate(Checks.finite("the price of a hedge", price(slope, state)));
  }

  private double plusImpactGain(double value, double[] state) {
    double sum = value;
    for (int j = 0; j < impactGains.length; j++) {
      sum += impactGains[j] * state[j];
    }
    return sum;
  }
}
