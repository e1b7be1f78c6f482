package io.troymm.dynamics.nestedou;

import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsBuilder;
import java.util.ArrayList;
import java.util.List;

/**
 * Builds instruments {@code spot} (S) and {@code futures} (S + E), where the factor {@code efp} (E)
 * reverts to a factor {@code mean} (D) that moves too.
 *
 * <pre>
 * dS = σ_S dW_S
 * dE = −k_E (E − D) dt + σ_E dW_E
 * dD = −k_D (D − D̄) dt + σ_D dW_D
 * </pre>
 *
 * <p>Each further level, {@code mean2}, {@code mean3} and so on, takes the place of D̄ in the level
 * before it. Volatilities are in bp/√day and rates of reversion are per day.
 */
public final class NestedOu {
  private record Level(String name, double volatility, double reversion) {}

  private record Correlation(String first, String second, double value) {}

  private final double spotVolatility;
  private final List<Level> levels = new ArrayList<>();
  private final List<Correlation> correlations = new ArrayList<>();
  private double longRunMean;
  private boolean filtered;

  private NestedOu(double spotVolatility, Level efp) {
    this.spotVolatility = spotVolatility;
    levels.add(efp);
  }

  /** Starts from σ_S, σ_E and k_E. */
  public static NestedOu builder(double spotVolatility, double efpVolatility, double efpReversion) {
    return new NestedOu(spotVolatility, new Level("efp", efpVolatility, efpReversion));
  }

  /** Adds the level to which the last one reverts: σ_D and k_D on the first call. */
  public NestedOu mean(double volatility, double reversion) {
    String name = levels.size() == 1 ? "mean" : "mean" + levels.size();
    levels.add(new Level(name, volatility, reversion));
    return this;
  }

  /** Sets D̄, in bp, to which the last level reverts. The default is 0. */
  public NestedOu longRunMean(double value) {
    longRunMean = value;
    return this;
  }

  /** Sets the correlation of two out of {@code spot} and the factors. The default is 0. */
  public NestedOu correlation(String first, String second, double value) {
    correlations.add(new Correlation(first, second, value));
    return this;
  }

  /** Sets whether the means are hidden, and so estimated from prices. The default is false. */
  public NestedOu filtered(boolean value) {
    filtered = value;
    return this;
  }

  /** Returns the dynamics. */
  public Dynamics build() {
    DynamicsBuilder builder = Dynamics.builder().instrument("spot", spotVolatility);
    for (Level level : levels) {
      builder.factor(level.name(), level.volatility());
    }
    builder.derivative("futures", "spot", "efp");
    Level outer = levels.get(0);
    for (Level inner : levels.subList(1, levels.size())) {
      builder.revertsTo(outer.name(), outer.reversion(), inner.name());
      if (filtered) {
        builder.filtered(inner.name());
      }
      outer = inner;
    }
    builder.revertsTo(outer.name(), outer.reversion(), longRunMean);
    for (Correlation correlation : correlations) {
      builder.correlation(correlation.first(), correlation.second(), correlation.value());
    }
    return builder.build();
  }
}
