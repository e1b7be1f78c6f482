package io.troymm.analysis;

import io.troymm.analysis.fit.ModelDraft;
import io.troymm.analysis.fit.PriceFit;
import io.troymm.analysis.fit.TierFit;
import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.calibration.Calibration;
import io.troymm.calibration.flow.FlowFit;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.intensity.KernelProvider;
import io.troymm.marketdata.PriceData;
import io.troymm.marketdata.QuoteLog;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * Turns fits into a model file, as {@code troy calibrate --out} does. What was fitted replaces its
 * part of a base file, with each estimate's error as a comment, and the rest is kept. If the base
 * names no solver, the file names the installed fast solver that is best for it.
 *
 * <p>This is a builder, and is not thread-safe.
 *
 * @since 0.2.0
 */
public final class FittedModel {
  private final ModelDraft draft;
  private final Map<String, TierFit> tiers = new LinkedHashMap<>();
  private Optional<PriceFit> prices = Optional.empty();

  private FittedModel(ModelDraft draft) {
    this.draft = draft;
  }

  /**
   * Starts from the file that gives the objective, the hedging costs and all else that no fit does.
   *
   * @throws InvalidInputException if the base is not a valid model
   */
  public static FittedModel basedOn(ModelFile base, Plugins plugins) {
    return new FittedModel(new ModelDraft(Optional.of(base), plugins, UnaryOperator.identity()));
  }

  /**
   * Takes the dynamics, the carry and the observation noise from a fit, and the reference price
   * from the last of its prices.
   *
   * @param calibration what {@link io.troymm.calibration.Calibrator#fit} found in those prices
   * @throws ComputationException if the fit did not converge
   */
  public FittedModel dynamics(PriceData data, Calibration calibration) {
    if (!calibration.converged()) {
      throw new ComputationException(
          "the fit of " + calibration.dynamicsId() + " did not converge");
    }
    prices = Optional.of(new PriceFit(data, calibration, Optional.empty()));
    return this;
  }

  /**
   * Adds a tier of clients, the same on both sides, in place of any of that name. Once one is
   * given, the base's own tiers are dropped.
   *
   * @param fit what {@link io.troymm.calibration.flow.FlowCalibration#fit} found in the tier's
   *     quotes with that kernel
   */
  public FittedModel tier(QuoteLog.Tier tier, KernelProvider kernel, FlowFit fit) {
    tiers.put(
        tier.name(), new TierFit(tier.name(), tier.instrument(), Optional.empty(), kernel, fit));
    return this;
  }

  /**
   * Returns the model file.
   *
   * @throws InvalidInputException if it is not a valid model, as when the base trades an instrument
   *     that the fitted dynamics lack
   */
  public ModelFile toModelFile() {
    return draft.finish(
        prices, tiers.isEmpty() ? Optional.empty() : Optional.of(List.copyOf(tiers.values())));
  }
}
