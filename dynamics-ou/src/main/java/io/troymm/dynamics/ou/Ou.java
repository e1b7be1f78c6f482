package io.troymm.dynamics.ou;

import io.troymm.dynamics.Dynamics;

/**
 * Instruments {@code spot} (S) and {@code futures} (S + E), where the factor {@code efp} (E) is an
 * Ornstein–Uhlenbeck process.
 *
 * <pre>
 * dS = σ_S dW_S
 * dE = −k_E (E − Ē) dt + σ_E dW_E,    d⟨W_S, W_E⟩ = ρ dt
 * </pre>
 */
public final class Ou {
  private Ou() {}

  /** Returns the dynamics with ρ = 0 and Ē = 0. */
  public static Dynamics of(double spotVolatility, double efpVolatility, double efpReversion) {
    return of(spotVolatility, efpVolatility, efpReversion, 0, 0);
  }

  /**
   * Returns the dynamics.
   *
   * @param spotVolatility σ_S, in bp/√day
   * @param efpVolatility σ_E, in bp/√day
   * @param efpReversion k_E, per day
   * @param spotEfpCorrelation ρ
   * @param efpMean Ē, in bp
   */
  public static Dynamics of(
      double spotVolatility,
      double efpVolatility,
      double efpReversion,
      double spotEfpCorrelation,
      double efpMean) {
    return Dynamics.builder()
        .instrument("spot", spotVolatility)
        .factor("efp", efpVolatility)
        .derivative("futures", "spot", "efp")
        .revertsTo("efp", efpReversion, efpMean)
        .correlation("spot", "efp", spotEfpCorrelation)
        .build();
  }
}
