package io.troymm.cli.calibrate;

import io.troymm.calibration.Calibration;
import io.troymm.marketdata.PriceData;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The prices that were read, their fit, and the fit of plain OU where that compares. */
record PriceFit(PriceData data, Calibration calibration, Optional<Calibration> plain) {
  boolean hasBasis() {
    return !calibration.dynamics().bases().isEmpty();
  }

  /** Returns the fit, then the plain one. */
  List<Calibration> compared() {
    return plain.map(other -> List.of(calibration, other)).orElse(List.of(calibration));
  }

  List<String> warnings() {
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
