package io.troymm.analysis.warning;

import io.troymm.analysis.format.NumberText;
import io.troymm.api.ComputationException;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Transition;
import io.troymm.solver.Model;
import java.util.Optional;

/** The values that a model's factors take, from their stationary law. */
public final class FactorRange {
  /** A Gaussian factor is further out than this two billionths of the time. */
  private static final double DEVIATIONS = 6;

  /**
   * A factor that reverts more slowly, or not at all, is given the range that it has after this.
   */
  private static final double LONG_RUN_DAYS = 365;

  private static final double BP_PER_PERCENT = 100;

  private final Model model;
  private final int factor;
  private final String name;
  private final double mean;
  private final double deviation;

  /** Measures one factor, given by its index among the factors. */
  public FactorRange(Model model, int factor) {
    this.model = model;
    this.factor = factor;
    name = model.dynamics().factors().get(factor);
    mean = model.dynamics().longRunMean(factor);
    deviation = Math.hypot(longRunDeviation(), model.basisTerms(name).observationNoise());
  }

  private double longRunDeviation() {
    int entry = model.instrumentCount() + factor;
    try {
      Transition longRun =
          Transition.of(model.dynamics().physical(), Math.max(LONG_RUN_DAYS, model.horizon()));
      return Math.sqrt(Math.max(0, longRun.covariance(entry, entry)));
    } catch (ComputationException explosive) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /** Warns of a value, in bp, that was given as such. */
  public Optional<String> warning(double value) {
    return warning(value, "a factor is in bp, and a basis is net of carry");
  }

  /** Warns of a basis that was read from two prices, less a carry in bp. */
  public Optional<String> warning(double derivativePrice, double underlyingPrice, double carry) {
    return warning(
        Basis.of(derivativePrice, underlyingPrice, carry),
        cause(derivativePrice, underlyingPrice, carry));
  }

  /** Warns of a value, in bp, and ends with a likely cause. */
  public Optional<String> warning(double value, String cause) {
    if (holds(value)) {
      return Optional.empty();
    }
    String distance =
        deviation > 0
            ? NumberText.fixed(Math.abs(value - mean) / deviation, 0)
                + " standard deviations from its mean of "
            : "though the model holds it at ";
    return Optional.of(
        "%s is %s bp, %s%s bp; %s"
            .formatted(
                name, NumberText.fixed(value, 1), distance, NumberText.fixed(mean, 1), cause));
  }

  /** A distance within the tightest quote is not far, however still the factor is. */
  private boolean holds(double value) {
    double tightest =
        model.flows().stream().mapToDouble(flow -> flow.offset(0)).min().orElseThrow();
    return Math.abs(value - mean) <= Math.max(DEVIATIONS * deviation, tightest);
  }

  /** Names the first slip whose repair would bring the basis into range. */
  private String cause(double derivative, double underlying, double carry) {
    double gap = Basis.of(derivative, underlying, 0);
    if (!PriceRange.areClose(derivative, underlying)) {
      return "the two prices are probably in different units, or of different metals";
    }
    if (carry == 0) {
      return "no carry was taken off the prices, so --carry is probably missing"
          + (gap < mean ? ", and the two prices may be swapped" : "");
    }
    if (holds(Basis.of(underlying, derivative, carry))) {
      return "the two prices are probably swapped, or the carry has the wrong sign";
    }
    if (holds(gap - carry * BP_PER_PERCENT)
        || holds(gap - Basis.of(underlying + carry, underlying, 0))) {
      return "the carry is in bp, and was probably given in percent or in " + model.currency();
    }
    return "the prices are %s bp apart, so the carry of %s bp is probably wrong or out of date; give today's with --carry"
        .formatted(NumberText.fixed(gap, 1), NumberText.plain(carry));
  }
}
