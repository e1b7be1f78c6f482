package io.troymm.analysis.warning;

import io.troymm.analysis.format.NumberText;
import io.troymm.api.ComputationException;
import io.troymm.api.State;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.Transition;
import io.troymm.solver.Model;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;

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
    this(model, factor, model.dynamics().longRunMean(factor), other -> other == factor ? 1 : 0);
  }

  /** The distance from the mean is taken to vary as this weighted sum of the factors does. */
  private FactorRange(Model model, int factor, double mean, IntToDoubleFunction weights) {
    this.model = model;
    this.factor = factor;
    this.mean = mean;
    name = model.dynamics().factors().get(factor);
    deviation = Math.hypot(longRunDeviation(weights), model.basisTerms(name).observationNoise());
  }

  private double longRunDeviation(IntToDoubleFunction weights) {
    int first = model.instrumentCount();
    try {
      Transition longRun =
          Transition.of(model.dynamics().physical(), Math.max(LONG_RUN_DAYS, model.horizon()));
      double variance = 0;
      for (int i = first; i < model.dimension(); i++) {
        for (int j = first; j < model.dimension(); j++) {
          variance +=
              weights.applyAsDouble(i - first)
                  * weights.applyAsDouble(j - first)
                  * longRun.covariance(i, j);
        }
      }
      return Math.sqrt(Math.max(0, variance));
    } catch (ComputationException explosive) {
      return Double.POSITIVE_INFINITY;
    }
  }

  /**
   * Returns the range around the level to which a state's other factors pull this one. A policy
   * trades on the distance from that level, which is far narrower than the factor's own range.
   */
  private FactorRange around(State state) {
    Dynamics dynamics = model.dynamics();
    double rate = dynamics.reversion(factor, factor);
    if (!(rate > 0)) {
      return this;
    }
    double pull = dynamics.factorDrift(factor);
    for (int other = 0; other < dynamics.factors().size(); other++) {
      if (other != factor) {
        pull -= dynamics.reversion(factor, other) * state.factor(dynamics.factors().get(other));
      }
    }
    return new FactorRange(
        model, factor, pull / rate, other -> dynamics.reversion(factor, other) / rate);
  }

  /** Warns of a value, in bp, that was given as such. */
  public Optional<String> warning(double value) {
    return warning(value, "a factor is in bp, and a basis is net of carry");
  }

  /** Warns of a basis that was read from two prices, less a carry in bp, and set in a state. */
  public Optional<String> warning(State state, double derivative, double underlying, double carry) {
    double value = Basis.of(derivative, underlying, carry);
    FactorRange around = around(state);
    return warning(value, cause(derivative, underlying, carry))
        .or(
            () ->
                around.warning(
                    value,
                    around.cause(derivative, underlying, carry)
                        + "; if that mean has moved, give it with --factor"));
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
        .formatted(NumberText.fixed(gap, 1), NumberText.fixed(carry, 1));
  }
}
