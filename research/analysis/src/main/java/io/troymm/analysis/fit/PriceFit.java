package io.troymm.analysis.fit;

import io.troymm.api.Progress;
import io.troymm.calibration.Calibration;
import io.troymm.config.Plugins;
import io.troymm.marketdata.PriceData;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The prices that were read, their fit, and the fit of plain OU where that compares. */
public record PriceFit(PriceData data, Calibration calibration, Optional<Calibration> plain) {
  /** The plugin that every other is compared with. */
  private static final String PLAIN = "ou";

  /** Returns a fit, with that of plain OU to the same rows if it has a basis and other dynamics. */
  public static PriceFit withPlainOu(
      PriceData data, Calibration calibration, Plugins plugins, Progress progress) {
    boolean compares =
        !calibration.dynamicsId().equals(PLAIN) && !calibration.dynamics().bases().isEmpty();
    return new PriceFit(
        data,
        calibration,
        compares
            ? Optional.of(calibration.alternative(plugins.dynamics(PLAIN), progress))
            : Optional.empty());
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
    warnings.addAll(calibration.warnings());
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
}
