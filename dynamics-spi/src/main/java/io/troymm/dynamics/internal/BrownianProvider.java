package io.troymm.dynamics.internal;

import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.api.plugin.Range;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsProvider;
import java.util.List;

/** Provides {@code brownian}. */
public final class BrownianProvider implements DynamicsProvider {
  private static final Parameter VOLATILITY =
      Parameter.number("spot_volatility", "bp/sqrt(day)", Range.NON_NEGATIVE, "volatility of spot")
          .withTypical(100);

  @Override
  public String id() {
    return "brownian";
  }

  @Override
  public String description() {
    return "Spot alone, as a Brownian motion";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(VOLATILITY);
  }

  @Override
  public Dynamics create(Parameters values) {
    return Dynamics.brownian(values.number(VOLATILITY));
  }
}
