package io.troymm.analysis.fit;

import io.troymm.analysis.format.NumberText;
import io.troymm.api.Progress;
import io.troymm.calibration.Calibration;
import io.troymm.carry.events.Dislocation;
import io.troymm.config.Plugins;
import io.troymm.marketdata.PriceData;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The prices that were read, and their fits.
 *
 * @param plain the fit of plain OU, where that compares
 * @param calm the fit without the dislocations, if there are any
 */
public record PriceFit(
    PriceData data,
    Calibration calibration,
    Optional<Calibration> plain,
    Optional<Calibration> calm) {
  /** The plugin that every other is compared with. */
  private static final String PLAIN = "ou";

  /** Returns a fit, and makes those that it is compared with. */
  public static PriceFit withComparisons(
      PriceData data, Calibration calibration, Plugins plugins, Progress progress) {
    boolean compares =
        !calibration.dynamicsId().equals(PLAIN) && !calibration.dynamics().bases().isEmpty();
    return new PriceFit(
        data,
        calibration,
        compares
            ? Optional.of(calibration.alternative(plugins.dynamics(PLAIN), progress))
            : Optional.empty(),
        calibration.withoutDislocations(progress));
  }

  public boolean hasBasis() {
    return !calibration.dynamics().bases().isEmpty();
  }

  /** Returns the fit, then the plain one. */
  public List<Calibration> compared() {
    return plain.map(other -> List.of(calibration, other)).orElse(List.of(calibration));
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(data.warnings());
    dislocationWarning().ifPresent(warnings::add);
    warnings.addAll(calibration.warnings());
    if (calm.isPresent() && !calm.get().converged()) {
      warnings.add("the fit without dislocations did not converge: ignore its estimates");
    }
    plain.ifPresent(
        other -> {
          if (!other.converged()) {
            warnings.add("the fit of " + other.dynamicsId() + " did not converge: ignore its AIC");
          } else if (other.aic() < calibration.aic()) {
            warnings.add(
                (other.dynamicsId() + " has a lower AIC than " + calibration.dynamicsId())
                    + (": consider --dynamics " + other.dynamicsId()));
          }
        });
    return warnings;
  }

  private Optional<String> dislocationWarning() {
    List<Dislocation> all = calibration.dislocations();
    return all.stream()
        .max(Comparator.comparingDouble(dislocation -> Math.abs(dislocation.peak())))
        .map(
            largest ->
                (all.size() == 1 ? "a dislocation" : all.size() + " dislocations, the largest")
                    + (" of " + NumberText.fixed(largest.peak(), 0) + " bp from " + largest.start())
                    + (" to " + largest.end() + (all.size() == 1 ? " is" : ", are"))
                    + " kept in the fit as real risk"
                    + (calm.isPresent() ? "; compare the fit without dislocations" : ""));
  }
}
