package io.troymm.calibration;

import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Puts the doubts about a fit into words. */
final class CalibrationWarnings {
  /** With many rows any flaw is significant, so it must also be large enough to matter. */
  private static final double SIGNIFICANT = 1e-3;

  private static final double MATERIAL_AUTOCORRELATION = 0.02;
  private static final double MATERIAL_KURTOSIS = 1;
  private static final double MATERIAL_SHARE_OF_SPIKES = 0.02;

  private CalibrationWarnings() {}

  static List<String> of(Calibration fit, int stride) {
    List<String> warnings = new ArrayList<>();
    if (!fit.converged()) {
      warnings.add("the search did not converge: these are not maximum-likelihood estimates");
    }
    if (stride > 1) {
      warnings.add("the prices are thinned: one row in " + stride + " is fitted");
    }
    swappedLevels(fit.dynamics().physical()).ifPresent(warnings::add);
    fit.estimates().forEach(estimate -> check(estimate, warnings));
    int spikeRows = fit.spikes().stream().mapToInt(Spike::rows).sum();
    if (spikeRows > MATERIAL_SHARE_OF_SPIKES * fit.rows() * stride) {
      warnings.add(
          spikeRows
              + " rows are left out as spikes, which is a lot: the futures may mix two contracts,"
              + " or the spike threshold may be too low");
    }
    fit.residuals().forEach(residuals -> check(residuals, warnings));
    return List.copyOf(warnings);
  }

  /** A basis should revert faster, and move more, than any level to which it reverts. */
  private static Optional<String> swappedLevels(Dynamics dynamics) {
    for (Basis basis : dynamics.bases()) {
      int fast = basis.factor();
      for (int slow = 0; slow < dynamics.factors().size(); slow++) {
        boolean isSwapped =
            dynamics.reversion(slow, slow) > dynamics.reversion(fast, fast)
                || volatility(dynamics, slow) > volatility(dynamics, fast);
        if (dynamics.reversion(fast, slow) < 0 && isSwapped) {
          return Optional.of(
              ("the fast and slow levels have swapped roles: " + describe(dynamics, fast))
                  + (", and the level that it reverts to, " + describe(dynamics, slow))
                  + ". A dislocation or a missed roll can do that; fit a calmer period or simpler"
                  + " dynamics before you trade on it");
        }
      }
    }
    return Optional.empty();
  }

  private static double volatility(Dynamics dynamics, int factor) {
    int index = dynamics.instruments().size() + factor;
    return Math.sqrt(dynamics.covariance(index, index));
  }

  private static String describe(Dynamics dynamics, int factor) {
    return (dynamics.factors().get(factor) + " has a volatility of ")
        + (rounded(volatility(dynamics, factor)) + " and a reversion of ")
        + rounded(dynamics.reversion(factor, factor));
  }

  private static void check(FittedParameter estimate, List<String> warnings) {
    String name = estimate.name();
    if (estimate.status() == FittedParameter.Status.AT_BOUND) {
      warnings.add(
          name
              + " is at a bound, "
              + rounded(estimate.value())
              + ": the end of its range, or of what these rows can show");
    } else if (estimate.status() == FittedParameter.Status.NOT_IDENTIFIED) {
      warnings.add(
          name
              + " is not identified: "
              + (Double.isFinite(estimate.standardError())
                  ? "it is "
                      + rounded(estimate.value())
                      + " with a standard error of "
                      + rounded(estimate.standardError())
                  : "the likelihood does not depend on it, given the others")
              + "; hold it at a value you believe, or fit a longer period or simpler dynamics");
    }
  }

  private static void check(Residuals residuals, List<String> warnings) {
    String subject = "the residuals of " + residuals.series();
    double largest = residuals.autocorrelations().stream().mapToDouble(Math::abs).max().orElse(0);
    if (residuals.ljungBoxP() < SIGNIFICANT && largest > MATERIAL_AUTOCORRELATION) {
      warnings.add(
          subject
              + " are autocorrelated, by up to "
              + rounded(largest)
              + ": the dynamics miss some of its structure");
    }
    double chance = 5 * Math.sqrt(24.0 / residuals.count());
    if (residuals.excessKurtosis() > Math.max(MATERIAL_KURTOSIS, chance)) {
      warnings.add(
          (subject
                  + " have fat tails, with an excess kurtosis of "
                  + rounded(residuals.excessKurtosis()))
              + ": the standard errors allow for that, but the model's risk does not");
    }
  }

  private static String rounded(double value) {
    return new BigDecimal(value, new MathContext(2)).stripTrailingZeros().toPlainString();
  }
}
