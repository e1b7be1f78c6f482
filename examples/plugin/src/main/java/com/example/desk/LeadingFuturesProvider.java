package com.example.desk;

import static io.troymm.api.plugin.Parameter.number;

import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.api.plugin.Range;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsProvider;
import java.util.List;

/**
 * Futures lead spot: a share w of the basis E closes by spot catching up, and the rest by futures
 * coming back.
 *
 * <pre>
 * dS = w k E dt + σ_S dW_S
 * dE = −k E dt + σ_E dW_E
 * </pre>
 */
public final class LeadingFuturesProvider implements DynamicsProvider {
  private static final Parameter SPOT_VOLATILITY =
      number("spot_volatility", "bp/sqrt(day)", Range.POSITIVE, "volatility of spot")
          .withTypical(100);
  private static final Parameter BASIS_VOLATILITY =
      number("basis_volatility", "bp/sqrt(day)", Range.POSITIVE, "volatility of the basis")
          .withTypical(5);
  private static final Parameter REVERSION =
      number("reversion", "1/day", Range.POSITIVE, "rate at which the basis closes").withTypical(5);
  private static final Parameter LEAD =
      number("lead", "", Range.between(0, 1), "share of the basis that spot closes")
          .withDefault(0.5);

  @Override
  public String id() {
    return "leading-futures";
  }

  @Override
  public String description() {
    return "Spot and futures, where spot drifts towards futures";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(SPOT_VOLATILITY, BASIS_VOLATILITY, REVERSION, LEAD);
  }

  @Override
  public Dynamics create(Parameters values) {
    double reversion = values.number(REVERSION);
    return Dynamics.builder()
        .instrument("spot", values.number(SPOT_VOLATILITY))
        .factor("basis", values.number(BASIS_VOLATILITY))
        .derivative("futures", "spot", "basis")
        .revertsTo("basis", reversion, 0)
        .loading("spot", "basis", values.number(LEAD) * reversion)
        .build();
  }
}
