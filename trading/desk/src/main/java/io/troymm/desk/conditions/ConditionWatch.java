package io.troymm.desk.conditions;

import io.troymm.dealer.Status;
import io.troymm.desk.Strategy;
import io.troymm.desk.journal.StateCodec;
import io.troymm.desk.limits.Limits;
import io.troymm.desk.prices.Market;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;

/**
 * Says which conditions the policy should be for: those that the host has given, or else the
 * forecasts, or else the model's. Forecasts are rounded to a geometric ladder, so that few policies
 * are needed. What is wanted changes no decision until the engine takes up its policy.
 */
public final class ConditionWatch {
  /** The logarithms of the ratios between rungs. */
  private static final double UNDERLYING_STEP = Math.log(2) / 8;

  private static final double BASIS_STEP = Math.log(2) / 2;

  /** A forecast leaves its rung once it is this many steps away, so that it does not dither. */
  private static final double HOLD = 0.6;

  private final VolatilityForecast[] forecasts;
  private final boolean[] isBasis;

  /** Indexed by instrument, in bp/√day; NaN for none. */
  private final double[] given;

  private final double[] rungs;
  private final double[] models;
  private double flowScale = 1;
  private boolean isTracking;
  private boolean hasChanged;

  /** Creates the watch. {@link #configure} comes next. */
  public ConditionWatch(Model model) {
    int n = model.instrumentCount();
    isBasis = new boolean[n];
    model.dynamics().bases().forEach(basis -> isBasis[basis.derivative()] = true);
    forecasts = new VolatilityForecast[n];
    Arrays.setAll(forecasts, i -> new VolatilityForecast(isBasis[i]));
    given = new double[n];
    Arrays.fill(given, Double.NaN);
    rungs = given.clone();
    models = new double[n];
  }

  /** Takes up a model and its limits. */
  public void configure(Model model, Limits limits) {
    isTracking = limits.tracksVolatility();
    Conditions own = Conditions.of(model);
    for (int i = 0; i < models.length; i++) {
      models[i] = own.volatilities().get(i);
      // What the model holds still cannot be scaled.
      boolean moves = isTracking && models[i] > 0;
      forecasts[i].configure(
          models[i],
          moves ? new ExpectedMoves(model, Conditions.driver(model.dynamics(), i)) : null);
      rungs[i] = moves ? rungs[i] : Double.NaN;
    }
    hasChanged = true;
  }

  /** Learns from the prices that have just been judged. */
  public void observe(long now, Market market) {
    for (int i = 0; isTracking && i < forecasts.length; i++) {
      Status status = market.status(i);
      if ((status == Status.OK || status == Status.BASIS_OUT_OF_BAND)
          && forecasts[i].observe(now, market, i)) {
        climb(i);
      }
    }
  }

  /** Counts no move of an instrument across what comes next. */
  public void interrupt(int instrument) {
    forecasts[instrument].interrupt();
  }

  /** Takes the host's own volatility, or NaN to go back to the forecast or the model. */
  public void give(int instrument, double volatility) {
    given[instrument] = volatility;
    hasChanged = true;
  }

  /** Takes the host's multiple of the model's client flow. */
  public void scaleFlow(double factor) {
    flowScale = factor;
    hasChanged = true;
  }

  /** Returns whether what is wanted may have changed since {@link #takeChange}. */
  public boolean hasChanged() {
    return hasChanged;
  }

  /** Returns {@link #hasChanged}, and clears it. */
  public boolean takeChange() {
    boolean had = hasChanged;
    hasChanged = false;
    return had;
  }

  /** Returns the conditions for a strategy, which may be yet to be swapped in. */
  public Conditions wanted(Strategy strategy) {
    Conditions own = Conditions.of(strategy.model());
    if (strategy.solver().isEmpty()) {
      return own;
    }
    List<Double> volatilities = new ArrayList<>(own.volatilities());
    for (int i = 0; i < given.length; i++) {
      if (!Double.isNaN(given[i])) {
        volatilities.set(i, given[i]);
      } else if (strategy.model().desk().tracksVolatility()
          && !Double.isNaN(rungs[i])
          && volatilities.get(i) > 0) {
        volatilities.set(i, rungs[i]);
      }
    }
    return new Conditions(List.copyOf(volatilities), flowScale);
  }

  /** Returns an instrument's forecast in bp/√day, if volatility is tracked. */
  public OptionalDouble forecast(int instrument) {
    return isTracking
        ? OptionalDouble.of(forecasts[instrument].volatility())
        : OptionalDouble.empty();
  }

  /** Writes or reads the state. */
  public void exchange(StateCodec codec) {
    for (VolatilityForecast forecast : forecasts) {
      forecast.exchange(codec);
    }
    codec.numbers(given);
    codec.numbers(rungs);
    flowScale = codec.number(flowScale);
  }

  private void climb(int i) {
    double step = isBasis[i] ? BASIS_STEP : UNDERLYING_STEP;
    double forecast = forecasts[i].volatility();
    double present = Double.isNaN(rungs[i]) ? models[i] : rungs[i];
    if (Math.abs(StrictMath.log(forecast / present)) > HOLD * step) {
      double steps = Math.rint(StrictMath.log(forecast / models[i]) / step);
      rungs[i] = models[i] * StrictMath.exp(steps * step);
      hasChanged = true;
    }
  }
}
