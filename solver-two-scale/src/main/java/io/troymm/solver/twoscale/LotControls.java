package io.troymm.solver.twoscale;

import io.troymm.api.Checks;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import java.util.stream.Stream;

/**
 * The controls of a desk that hedges in whole lots and quotes in ticks: greedy for θ + χ, where a
 * {@link LotEquation} gives χ. In a book χ is read at the underlying's own net risk, because a
 * remainder is one of its own position.
 */
final class LotControls implements Controls {
  /** The most by which a quote is moved in, as a share of the width over which demand bends. */
  private static final double MOST_SHADE = 0.25;

  private final Underlying underlying;
  private final ContinuousControls continuous;
  private final LotPrices prices;
  private final LotCorrection chi;
  private final double horizon;

  /** For each own instrument: half a tick, which the desk's outward rounding adds on average. */
  private final double[] shades;

  /** The days before the horizon in which χ fades away: the time between two clients' trades. */
  private final double fadeDays;

  LotControls(Underlying underlying, LotTerms terms) {
    this.underlying = underlying;
    ModelReduction reduction = underlying.reduction;
    continuous = new ContinuousControls(underlying);
    prices = new LotPrices(reduction, underlying.theta, terms);
    chi = new LotCorrection(reduction, underlying.theta, prices);
    horizon = reduction.model.horizon();
    shades =
        terms.ticks().stream()
            .mapToDouble(tick -> Math.min(tick / 2, MOST_SHADE * reduction.priceScale))
            .toArray();
    double trades =
        Stream.of(underlying.flows).mapToDouble(flow -> flow.fillRate(flow.offset(0))).sum();
    fadeDays = Math.min(1 / trades, horizon);
  }

  @Override
  public double offset(double time, Location at, double[] state, Flow flow) {
    double line = chi.line(at.where);
    double change = underlying.change(at, flow.instrument(), flow.quantity());
    return offset(
        flow, change + weight(time) * lots(at, line, chi.at(line, at.ownRisk()), flow), state);
  }

  @Override
  public void writeOffsets(double time, Location at, double[] state, double[] offsets) {
    double weight = weight(time);
    double line = chi.line(at.where);
    double chiNow = chi.at(line, at.ownRisk());
    double now = underlying.theta.table.integral(at.when, at.where, at.n);
    for (int f = 0; f < underlying.flows.length; f++) {
      Flow flow = underlying.flows[f];
      double change = continuous.change(at, now, flow) + weight * lots(at, line, chiNow, flow);
      offsets[underlying.flowIndices[f]] = offset(flow, change, state);
    }
  }

  @Override
  public void writeRates(double time, Location at, double[] state, double[] rates) {
    continuous.writeRates(time, at, state, rates);
    Hedge[] hedges = underlying.hedges;
    // While one leg buys and the other sells, no remainder is held, and χ has little to add. Its
    // ripple then moves with u, faster than the lines of u can follow.
    if (hedges.length == 2 && rates[hedges[0].instrument()] * rates[hedges[1].instrument()] < 0) {
      return;
    }
    double weight = weight(time);
    double line = chi.line(at.where);
    double now = chi.at(line, at.ownRisk());
    for (Hedge hedge : hedges) {
      int i = underlying.own(hedge.instrument());
      double step = prices.step(i);
      double move = step * prices.risk(i);
      double up =
          prices.slope(at, i, 1) + weight * (chi.at(line, at.ownRisk() + move) - now) / step;
      double down =
          prices.slope(at, i, -1) + weight * (now - chi.at(line, at.ownRisk() - move)) / step;
      rates[hedge.instrument()] =
          LotPrices.bestRate(
              hedge,
              Checks.finite("the price of a hedge", hedge.price(up, state)),
              hedge.price(down, state));
    }
  }

  private double weight(double time) {
    double left = horizon - time;
    return left >= fadeDays ? 1 : Math.max(0, left / fadeDays);
  }

  /** Returns how much a trade raises χ. */
  private double lots(Location at, double line, double chiNow, Flow flow) {
    double move = flow.quantity() * prices.risk(underlying.own(flow.instrument()));
    return chi.at(line, at.ownRisk() + move) - chiNow;
  }

  private double offset(Flow flow, double change, double[] state) {
    return flow.offset(change, state) - shades[underlying.own(flow.instrument())];
  }
}
