package io.troymm.dynamics.ou.internal;

import static io.troymm.api.plugin.Parameter.number;
import static io.troymm.api.plugin.Range.ANY;
import static io.troymm.api.plugin.Range.CORRELATION;
import static io.troymm.api.plugin.Range.NON_NEGATIVE;

import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsProvider;
import io.troymm.dynamics.ou.Ou;
import java.util.List;

/** Provides {@code ou}. */
public final class OuProvider implements DynamicsProvider {
  private static final Parameter SPOT_VOLATILITY =
      number("spot_volatility", "bp/sqrt(day)", NON_NEGATIVE, "volatility of spot")
          .withTypical(100);
  private static final Parameter EFP_VOLATILITY =
      number("efp_volatility", "bp/sqrt(day)", NON_NEGATIVE, "volatility of the EFP")
          .withTypical(5);
  private static final Parameter EFP_REVERSION =
      number("efp_reversion", "1/day", NON_NEGATIVE, "rate at which the EFP reverts to efp_mean")
          .withTypical(5);
  private static final Parameter SPOT_EFP =
      number("spot_efp_correlation", "", CORRELATION, "correlation of spot and the EFP")
          .withDefault(0);
  private static final Parameter EFP_MEAN =
      number("efp_mean", "bp", ANY, "mean of the EFP, net of carry").withDefault(0);

  @Override
  public String id() {
    return "ou";
  }

  @Override
  public String description() {
    return "Spot and futures, whose spread (efp) reverts to a fixed mean";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(SPOT_VOLATILITY, EFP_VOLATILITY, EFP_REVERSION, SPOT_EFP, EFP_MEAN);
  }

  @Override
  public Dynamics create(Parameters values) {
    return Ou.of(
        values.number(SPOT_VOLATILITY),
        values.number(EFP_VOLATILITY),
        values.number(EFP_REVERSION),
        values.number(SPOT_EFP),
        values.number(EFP_MEAN));
  }
}
