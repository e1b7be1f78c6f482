package io.troymm.dynamics.nestedou.internal;

import static io.troymm.api.plugin.Parameter.number;
import static io.troymm.api.plugin.Parameter.numbers;
import static io.troymm.api.plugin.Range.ANY;
import static io.troymm.api.plugin.Range.CORRELATION;
import static io.troymm.api.plugin.Range.NON_NEGATIVE;

import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsProvider;
import io.troymm.dynamics.nestedou.NestedOu;
import java.util.List;

/** Provides {@code nested-ou}. */
public final class NestedOuProvider implements DynamicsProvider {
  private static final String VOLATILITY = "bp/sqrt(day)";

  private static final Parameter SPOT_VOLATILITY =
      number("spot_volatility", VOLATILITY, NON_NEGATIVE, "volatility of spot").withTypical(100);
  private static final Parameter EFP_VOLATILITY =
      number("efp_volatility", VOLATILITY, NON_NEGATIVE, "volatility of the EFP").withTypical(5);
  private static final Parameter EFP_REVERSION =
      number("efp_reversion", "1/day", NON_NEGATIVE, "rate at which the EFP reverts to its mean")
          .withTypical(8);
  private static final Parameter MEAN_VOLATILITY =
      number("mean_volatility", VOLATILITY, NON_NEGATIVE, "volatility of the EFP's mean")
          .withTypical(3);
  private static final Parameter MEAN_REVERSION =
      number("mean_reversion", "1/day", NON_NEGATIVE, "rate at which the mean reverts")
          .withTypical(0.3);
  private static final Parameter LONG_RUN_MEAN =
      number("long_run_mean", "bp", ANY, "where the last level reverts to, net of carry")
          .withDefault(0);
  private static final Parameter SPOT_EFP = correlation("spot", "efp");
  // Prices hardly tell the correlations of a hidden factor from its volatility.
  private static final Parameter SPOT_MEAN = correlation("spot", "mean").notEstimated();
  private static final Parameter EFP_MEAN = correlation("efp", "mean").notEstimated();
  private static final Parameter DEEPER_VOLATILITIES =
      numbers("deeper_volatilities", VOLATILITY, NON_NEGATIVE, "volatilities of mean2, mean3, ...");
  private static final Parameter DEEPER_REVERSIONS =
      numbers("deeper_reversions", "1/day", NON_NEGATIVE, "reversion rates of mean2, mean3, ...");
  private static final Parameter FILTERED =
      Parameter.flag("filtered", "whether the means are hidden and estimated from prices");

  private static Parameter correlation(String first, String second) {
    String name = first + "_" + second + "_correlation";
    return number(name, "", CORRELATION, "correlation of " + first + " and " + second)
        .withDefault(0);
  }

  @Override
  public String id() {
    return "nested-ou";
  }

  @Override
  public String description() {
    return "Spot and futures, whose spread (efp) reverts to a mean that moves too";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(
        SPOT_VOLATILITY,
        EFP_VOLATILITY,
        EFP_REVERSION,
        MEAN_VOLATILITY,
        MEAN_REVERSION,
        LONG_RUN_MEAN,
        SPOT_EFP,
        SPOT_MEAN,
        EFP_MEAN,
        DEEPER_VOLATILITIES,
        DEEPER_REVERSIONS,
        FILTERED);
  }

  @Override
  public Dynamics create(Parameters values) {
    double[] volatilities = values.numbers(DEEPER_VOLATILITIES);
    double[] reversions = values.numbers(DEEPER_REVERSIONS);
    if (volatilities.length != reversions.length) {
      throw new InvalidInputException(
          DEEPER_REVERSIONS.name(),
          ("has " + reversions.length + " entries and " + DEEPER_VOLATILITIES + " has ")
              + (volatilities.length + "; give one of each for every level"));
    }
    NestedOu builder =
        NestedOu.builder(
                values.number(SPOT_VOLATILITY),
                values.number(EFP_VOLATILITY),
                values.number(EFP_REVERSION))
            .mean(values.number(MEAN_VOLATILITY), values.number(MEAN_REVERSION));
    for (int level = 0; level < volatilities.length; level++) {
      builder.mean(volatilities[level], reversions[level]);
    }
    return builder
        .longRunMean(values.number(LONG_RUN_MEAN))
        .correlation("spot", "efp", values.number(SPOT_EFP))
        .correlation("spot", "mean", values.number(SPOT_MEAN))
        .correlation("efp", "mean", values.number(EFP_MEAN))
        .filtered(values.flag(FILTERED))
        .build();
  }
}
