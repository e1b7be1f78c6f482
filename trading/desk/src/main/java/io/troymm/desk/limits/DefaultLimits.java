package io.troymm.desk.limits;

import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.KalmanFilter;
import io.troymm.solver.DeskSetting;
import io.troymm.solver.Flow;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;

/**
 * Defaults that are far outside what a model expects, so that they cost nothing while it holds and
 * bound the loss when it does not.
 */
final class DefaultLimits {
  /** Each default stands this many standard deviations out. */
  private static final double DEVIATIONS = 8;

  /** A position limit leaves room for this many of the largest client trade, or lot. */
  private static final double LEAST_TRADES = 3;

  private static final double MOST_TRADES = 100;

  /** In bp: under a typical roll, and over the ordinary spikes of a metal's EFP. */
  private static final double LEAST_BAND = 30;

  private static final double ORDERS_PER_HEDGE = 25;

  private final Model model;
  private final Dynamics dynamics;
  private final KalmanFilter longRun;

  /** Holds the settings that come before the one that is asked for. */
  private final Limits earlier;

  DefaultLimits(Model model, Limits earlier) {
    this.model = model;
    this.earlier = earlier;
    dynamics = model.dynamics();
    longRun = new KalmanFilter(dynamics);
  }

  /** Returns the default for an instrument, or infinity where the setting does not apply. */
  double of(DeskSetting setting, int i) {
    int u = dynamics.underlying(i);
    return switch (setting) {
      case NET_LIMIT -> u == i ? netLimit(u) : Double.POSITIVE_INFINITY;
      case BASIS_LIMIT -> u == i ? Double.POSITIVE_INFINITY : basisLimit(i);
      case BASIS_BAND -> u == i ? Double.POSITIVE_INFINITY : basisBand(i);
      case MAX_ORDER_SIZE -> largestTrade(u) * model.weight(u) / model.weight(i) + slack(i);
      case MAX_OFFSET, MAX_SPREAD -> maxOffset(i);
      case MAX_ORDERS_PER_SECOND ->
          Math.min(1000, ORDERS_PER_HEDGE * Math.max(1, model.hedges().size()));
      case LOSS_LIMIT -> lossLimit();
      case JUMP_DEVIATIONS -> DEVIATIONS;
      case CONFIRMATION_TIME -> 2;
      case MAX_PRICE_AGE -> 10;
      case ORDER_TIMEOUT -> 30;
    };
  }

  /** Keeps the rounding of a ratio of weights from leaving an order just short of one lot. */
  private double slack(int i) {
    return model.weight(i) == model.weight(dynamics.underlying(i))
        ? 0
        : 1e-9 * model.terms(i).lotSize().orElse(0);
  }

  /**
   * Allows for the position that a drift μ asks for, μ / (γ σ²), and for the spread of the
   * inventory of a dealer who only skews. In the quadratic approximation that inventory reverts at
   * the rate κ = σ √(γ Σ z λ |f′|), so its variance is Σ z² λ f / (2κ).
   */
  private double netLimit(int u) {
    double shocks = 0;
    double elasticity = 0;
    for (Flow flow : model.flows()) {
      if (dynamics.underlying(flow.instrument()) == u) {
        double offset = offsetWhenFlat(flow);
        double step = 1e-3 * Math.max(Math.abs(offset), 1e-3);
        double slope = (flow.fillRate(offset - step) - flow.fillRate(offset + step)) / (2 * step);
        shocks += flow.weightedSize() * flow.weightedSize() * flow.fillRate(offset);
        elasticity += flow.weightedSize() * Math.abs(slope);
      }
    }
    double risk = model.riskAversion() * dynamics.covariance(u, u);
    double deviation = Math.sqrt(shocks / (2 * Math.sqrt(risk * elasticity)));
    double wanted = DEVIATIONS * deviation + Math.abs(dynamics.drift(u)) / risk;
    double trade = largestTrade(u);
    return inTrades(trade + wanted / model.weight(u), trade);
  }

  /** A basis with the reversion k and volatility σ asks for a position of deviation √(k/2)/(γσ). */
  private double basisLimit(int i) {
    int u = dynamics.underlying(i);
    int j = factor(i);
    int index = model.instrumentCount() + j;
    double deviation =
        Math.sqrt(dynamics.reversion(j, j) / (2 * dynamics.covariance(index, index)))
            / model.riskAversion();
    double limit = inTrades(DEVIATIONS * deviation / model.weight(u), largestTrade(u));
    return Math.max(limit, netLimit(u)) * model.weight(u) / model.weight(i);
  }

  private double basisBand(int i) {
    int j = factor(i);
    double noise = model.basisTerms(dynamics.factors().get(j)).observationNoise();
    return Math.max(LEAST_BAND, DEVIATIONS * Math.sqrt(longRun.covariance(j, j) + noise * noise));
  }

  /** A quarter of a day's standard deviation, or ten times the widest ordinary offset or tick. */
  private double maxOffset(int i) {
    InstrumentTerms terms = model.terms(i);
    double widest = 1e4 * terms.tickSize().orElse(0) / terms.referencePrice();
    for (Flow flow : model.flows()) {
      if (dynamics.underlying(flow.instrument()) == dynamics.underlying(i)) {
        widest = Math.max(widest, Math.abs(offsetWhenFlat(flow)));
      }
    }
    return Math.max(Math.sqrt(dynamics.covariance(i, i)) / 4, 10 * widest);
  }

  /** What every net limit, held in full, loses on a move of one day's standard deviation. */
  private double lossLimit() {
    double loss = 0;
    for (int u = 0; u < model.instrumentCount(); u++) {
      if (dynamics.underlying(u) == u) {
        double move = 4 * maxOffset(u);
        loss +=
            model.weight(u) * Math.max(netLimit(u), earlier.get(DeskSetting.NET_LIMIT, u)) * move;
      }
    }
    return model.inCurrency(loss);
  }

  /** Returns the largest client size or lot of an underlying or its derivatives, in its unit. */
  private double largestTrade(int u) {
    double largest = 0;
    double largestOfAll = 0;
    for (Flow flow : model.flows()) {
      largestOfAll = Math.max(largestOfAll, flow.weightedSize());
      if (dynamics.underlying(flow.instrument()) == u) {
        largest = Math.max(largest, flow.weightedSize());
      }
    }
    // An underlying that no client trades is there to hedge the others.
    largest = largest > 0 ? largest : largestOfAll;
    for (int i = 0; i < model.instrumentCount(); i++) {
      if (dynamics.underlying(i) == u) {
        largest = Math.max(largest, model.weight(i) * model.terms(i).lotSize().orElse(0));
      }
    }
    return largest / model.weight(u);
  }

  /** Returns the offset of a dealer who has no position, and charges nothing for taking one. */
  private static double offsetWhenFlat(Flow flow) {
    return flow.offset(flow.markoutPnl(0));
  }

  private static double inTrades(double quantity, double trade) {
    double trades = Double.isNaN(quantity) ? LEAST_TRADES : Math.ceil(quantity / trade);
    return trade * Math.max(LEAST_TRADES, Math.min(MOST_TRADES, trades));
  }

  private int factor(int derivative) {
    return dynamics.bases().stream()
        .filter(basis -> basis.derivative() == derivative)
        .findFirst()
        .orElseThrow()
        .factor();
  }
}
