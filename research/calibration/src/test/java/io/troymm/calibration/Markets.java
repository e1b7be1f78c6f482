package io.troymm.calibration;

import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsProvider;
import io.troymm.marketdata.PriceSeries;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.function.IntToDoubleFunction;

/** Plugins, true parameters and synthetic prices for the tests. */
public final class Markets {
  static final Instant START = Instant.parse("2025-01-05T23:00:00Z");
  static final DynamicsProvider OU = provider("ou");
  public static final DynamicsProvider NESTED = provider("nested-ou");

  static final Map<String, Double> OU_TRUTH =
      Map.of(
          "spot_volatility",
          140.0,
          "efp_volatility",
          5.0,
          "efp_reversion",
          8.0,
          "spot_efp_correlation",
          -0.3);

  public static final Map<String, Double> NESTED_TRUTH =
      Map.of(
          "spot_volatility", 140.0,
          "efp_volatility", 5.0,
          "efp_reversion", 8.0,
          "mean_volatility", 3.0,
          "mean_reversion", 0.3,
          "spot_efp_correlation", -0.3);

  private Markets() {}

  static DynamicsProvider provider(String id) {
    return ServiceLoader.load(DynamicsProvider.class).stream()
        .map(ServiceLoader.Provider::get)
        .filter(provider -> provider.id().equals(id))
        .findFirst()
        .orElseThrow();
  }

  static SyntheticMarket of(Dynamics dynamics) {
    return SyntheticMarket.of(dynamics, 2000);
  }

  public static SyntheticMarket ou() {
    return of(OU.create(OU_TRUTH));
  }

  public static SyntheticMarket nested() {
    return of(NESTED.create(NESTED_TRUTH));
  }

  public static Instant day(double days) {
    return START.plusSeconds(Math.round(days * 86_400));
  }

  public static PriceSeries draw(SyntheticMarket market, int days, int minutes, long seed) {
    return market.draw(START, Duration.ofDays(days), Duration.ofMinutes(minutes), seed);
  }

  /** Returns the prices with some bp added to each row's basis. */
  public static PriceSeries plus(PriceSeries prices, IntToDoubleFunction bp) {
    long[] times = new long[prices.size()];
    double[] spot = new double[times.length];
    double[] futures = new double[times.length];
    for (int row = 0; row < times.length; row++) {
      times[row] = prices.epochNanos(row);
      spot[row] = prices.spot(row);
      futures[row] = prices.futures(row) + spot[row] * bp.applyAsDouble(row) / 1e4;
    }
    return PriceSeries.of(times, spot, futures);
  }

  static FittedParameter estimate(Calibration fit, String name) {
    return fit.estimates().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
  }

  /** Returns how many standard errors an estimate is from the truth. */
  static double miss(Calibration fit, String name, double truth) {
    FittedParameter estimate = estimate(fit, name);
    return Math.abs(estimate.value() - truth) / estimate.standardError();
  }
}
