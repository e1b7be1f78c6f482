package io.troymm.dynamics;

/**
 * A factor that is the gap between two prices, net of carry, and so can be read from the market:
 * (derivative / underlying − 1) × 10⁴ − carry, in bp. The EFP is one.
 *
 * @param factor the factor's index among the factors
 * @param derivative the index of the instrument whose price is the underlying's plus the factor
 * @param underlying the index of the underlying instrument
 */
public record Basis(int factor, int derivative, int underlying) {
  /** Returns the factor, in bp, from the two prices and the carry in bp. */
  public static double of(double derivativePrice, double underlyingPrice, double carry) {
    return (derivativePrice / underlyingPrice - 1) * 1e4 - carry;
  }
}
