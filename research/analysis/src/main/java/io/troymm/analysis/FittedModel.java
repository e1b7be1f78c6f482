package io.troymm.analysis;

import io.troymm.analysis.fit.CorrelationTables;
import io.troymm.analysis.fit.DynamicsTables;
import io.troymm.analysis.fit.FlowTables;
import io.troymm.analysis.fit.SolverChoice;
import io.troymm.analysis.fit.TierFit;
import io.troymm.analysis.underlying.Underlying;
import io.troymm.api.Checks;
import io.troymm.api.ComputationException;
import io.troymm.api.Fault;
import io.troymm.api.InvalidInputException;
import io.troymm.calibration.Calibration;
import io.troymm.calibration.CorrelationCalibrator;
import io.troymm.calibration.flow.FlowFit;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.intensity.KernelProvider;
import io.troymm.marketdata.QuoteLog;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.HashMap;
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
  private final Map<Underlying, DynamicsTables> fits = new HashMap<>();
  private final List<Underlying> underlyings;

  private FittedModel(ModelFile base, Plugins plugins) {
    this.base = base;
    this.plugins = plugins;
    underlyings = Underlying.of(base, check(base));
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
    if (underlyings.size() > 1) {
      throw new InvalidInputException(
          "base", "is a book; give a fit for each underlying, with its name");
    }
    return add(underlyings.get(0), calibration, referencePrice);
  }

  /**
   * Takes the same for one underlying of a book. Each needs a fit, and the correlations between
   * them are then estimated by a {@link CorrelationCalibrator}.
   *
   * @param underlying the NAME of a table {@code [underlying.NAME]}
   * @throws InvalidInputException if the base has no such table, or the price is not positive and
   *     finite
   * @throws ComputationException if the fit did not converge
   */
  public FittedModel dynamics(String underlying, Calibration calibration, double referencePrice) {
    DynamicsTables.requireOwnTables(underlyings, "base");
    List<String> names = underlyings.stream().flatMap(each -> each.table().stream()).toList();
    return add(
        underlyings.get(Checks.indexOf("underlying", underlying, names)),
        calibration,
        referencePrice);
  }

  private FittedModel add(Underlying underlying, Calibration calibration, double referencePrice) {
    Checks.positive("reference price", referencePrice);
    if (!calibration.converged()) {
      throw new ComputationException(
          "the fit of " + calibration.dynamicsId() + " did not converge");
    }
    fits.put(underlying, new DynamicsTables(underlying, calibration, referencePrice, ""));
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
   * @throws IllegalStateException if no fit was given, or only some underlyings of a book have one
   */
  public ModelFile toModelFile() {
    if (fits.isEmpty() && tiers.isEmpty()) {
      throw new IllegalStateException("no fit was given; call dynamics or tier first");
    }
    ModelFile model = fits.isEmpty() ? base : withDynamics();
    if (!tiers.isEmpty()) {
      model = new FlowTables(List.copyOf(tiers.values())).applyTo(model);
    }
    check(model);
    return SolverChoice.applyTo(model, plugins)
        .withComment(
            "", "Fitted with Troy. Prices are in bp of the reference price, and time is in days.");
  }

  private ModelFile withDynamics() {
    CorrelationCalibrator correlations = CorrelationCalibrator.create();
    List<DynamicsTables> ordered = new ArrayList<>();
    for (Underlying underlying : underlyings) {
      DynamicsTables fit = fits.get(underlying);
      if (fit == null) {
        throw new IllegalStateException("no fit was given for " + underlying.name());
      }
      ordered.add(fit);
      correlations.add(fit.calibration(), underlying.renaming(base));
    }
    return CorrelationTables.applyTo(DynamicsTables.applyTo(base, ordered, ""), correlations.fit());
  }

  /** Refuses a file that is not a valid model, and names no option of the command line. */
  private Model check(ModelFile file) {
    try {
      return file.model(plugins);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          e.faults().stream()
              .map(fault -> new Fault(fault.key().replaceFirst(SET_IN_CODE, ""), fault.message()))
              .toList());
    }
  }
}
