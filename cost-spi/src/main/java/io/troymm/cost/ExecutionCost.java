package io.troymm.cost;

import io.troymm.api.Side;
import io.troymm.cost.internal.LinearQuadraticProvider;
import io.troymm.cost.internal.PowerProvider;

/**
 * L(v): what it costs to trade in the market at the rate v. Immutable and thread-safe.
 *
 * <p>Rates are in units a day, positive for buying; costs are in bp·units a day; the price p, in
 * bp, is what one more unit is worth to the dealer. L must be convex, zero at v = 0, never
 * negative, and grow faster than |v|. Only {@link #cost} is required: the other methods are found
 * from it numerically, and a closed form makes them faster. None allocates.
 */
@FunctionalInterface
public interface ExecutionCost {
  /** Returns L(v). */
  double cost(double rate);

  /** Returns the rate that maximises vp − L(v), which is 𝓗′(p). */
  default double optimalRate(double price) {
    return NumericalRate.of(this, price);
  }

  /** Returns 𝓗(p), the supremum over v of vp − L(v). */
  default double hamiltonian(double price) {
    double rate = optimalRate(price);
    return rate * price - cost(rate);
  }

  /**
   * Returns ψ, the cost in bp of the first unit that the dealer buys ({@link Side#BID}) or sells.
   * The dealer does not trade until |p| exceeds it.
   */
  default double halfSpread(Side side) {
    double vanishing = 1e-150;
    return cost(side.sign() * vanishing) / vanishing;
  }

  /**
   * Returns the η, in bp·day/unit, for which ψ|v| + ηv² costs the same as L at a typical rate, on
   * average over buying and selling. The quadratic approximation takes ηv² in place of L.
   */
  default double quadraticCoefficient(double typicalRate) {
    double spreads = halfSpread(Side.BID) + halfSpread(Side.ASK);
    return ((cost(typicalRate) + cost(-typicalRate)) / typicalRate - spreads) / (2 * typicalRate);
  }

  /** Returns L = ψ|v| + ηv², with ψ in bp and η in bp·day/unit. */
  static ExecutionCost linearQuadratic(double psi, double eta) {
    return LinearQuadraticProvider.of(psi, eta);
  }

  /** Returns L = ψ|v| + η|v|^exponent, with ψ in bp and an exponent above 1. */
  static ExecutionCost power(double psi, double eta, double exponent) {
    return PowerProvider.of(psi, eta, exponent);
  }
}
