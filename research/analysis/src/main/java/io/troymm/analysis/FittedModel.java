package io.troymm.analysis;

import io.troymm.analysis.fit.DynamicsTables;
import io.troymm.analysis.fit.FlowTables;
import io.troymm.analysis.fit.SolverChoice;
import io.troymm.analysis.fit.TierFit;
import io.troymm.api.Checks;
import io.troymm.api.ComputationException;
import io.troymm.api.Fault;
import io.troymm.api.InvalidInputException;
import io.troymm.calibration.Calibration;
import io.troymm.calibration.flow.FlowFit;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.intensity.KernelProvider;
import io.troymm.marketdata.QuoteLog;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
  /** The source that a model file names for any value that was set in code. */
  private static final String SET_IN_CODE = "^--set(: |$)";

  private final ModelFile base;
  private final Plugins plugins;
  private final Map<String, TierFit> tiers = new LinkedHashMap<>();
  private Optional<ModelFile> withDynamics = Optional.empty();

  private FittedModel(ModelFile base, Plugins plugins) {
    this.base = base;
    this.plugins = plugins;
    check(base);
  }

  /**
   * Starts from the file that gives the objective, the hedging costs and all else that no fit does.
   *
   * @throws InvalidInputException if the base is not a valid model
   */
  public static FittedModel basedOn(ModelFile base, Plugins plugins) {
    return new FittedModel(base, plugins);
  }

  /**
   * Takes the dynamics, the carry and the observation noise from a fit.
   *
   * @param calibration what {@link io.troymm.calibration.Calibrator#fit} found
   * @param referencePrice the spot price of which prices are basis points, usually the latest
   * @throws InvalidInputException if the base is a book, or the price is not positive and finite
   * @throws ComputationException if the fit did not converge
   */
  public FittedModel dynamics(Calibration calibration, double referencePrice) {
    DynamicsTables.requireOneUnderlying(base, "base");
    Checks.positive("reference price", referencePrice);
    if (!calibration.converged()) {
      throw new ComputationException(
          "the fit of " + calibration.dynamicsId() + " did not converge");
    }
    ModelFile priced =
        base.with("reference_price", referencePrice).withComment("reference_price", "");
    withDynamics = Optional.of(new DynamicsTables(calibration, "").applyTo(priced));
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
   * @throws IllegalStateException if no fit was given
   */
  public ModelFile toModelFile() {
    if (withDynamics.isEmpty() && tiers.isEmpty()) {
      throw new IllegalStateException("no fit was given; call dynamics or tier first");
    }
    ModelFile model = withDynamics.orElse(base);
    if (!tiers.isEmpty()) {
      model = new FlowTables(List.copyOf(tiers.values())).applyTo(model);
    }
    check(model);
    return SolverChoice.applyTo(model, plugins)
        .withComment(
            "", "Fitted with Troy. Prices are in bp of the reference price, and time is in days.");
  }

  /** Refuses a file that is not a valid model, and names no option of the command line. */
  private void check(ModelFile file) {
    try {
      file.model(plugins);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          e.faults().stream()
              .map(fault -> new Fault(fault.key().replaceFirst(SET_IN_CODE, ""), fault.message()))
              .toList());
    }
  }
}
