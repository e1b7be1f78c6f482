package io.troymm.solver.twoscale;

import io.troymm.api.Checks;
import io.troymm.api.Policy;
import io.troymm.api.State;
import io.troymm.solver.Flow;
import io.troymm.solver.Hedge;
import java.util.List;
import java.util.stream.Stream;

/**
 * The policy of a desk that hedges in whole lots and quotes in ticks: greedy for θ + χ, where a
 * {@link LotEquation} gives χ. Its value and its warnings are those of the continuous policy.
 */
final class LotPolicy implements Policy {
  /** The most by which a quote is moved in, as a share of the width over which demand bends. */
  private static final double MOST_SHADE = 0.25;

  final LotTerms terms;
  private final TwoScalePolicy continuous;
  private final TwoScaleValue theta;
  private final SlopeTable table;
  private final LotPrices prices;
  private final LotCorrection chi;
  private final Flow[] flows;
  private final Hedge[] hedges;

  /** Indexed by instrument: half a tick, which the desk's outward rounding adds on average. */
  private final double[] shades;

  /** The days before the horizon in which χ fades away: the time between two clients' trades. */
  private final double fadeDays;

  LotPolicy(
      TwoScalePolicy continuous, ModelReduction reduction, TwoScaleValue theta, LotTerms terms) {
    this.continuous = continuous;
    this.theta = theta;
    this.terms = terms;
    table = theta.table;
    prices = new LotPrices(reduction, theta, terms);
    chi = new LotCorrection(reduction, theta, prices);
    flows = reduction.model.flows().toArray(new Flow[0]);
    hedges = reduction.model.hedges().toArray(new Hedge[0]);
    shades =
        terms.ticks().stream()
            .mapToDouble(tick -> Math.min(tick / 2, MOST_SHADE * reduction.priceScale))
            .toArray();
    double trades = Stream.of(flows).mapToDouble(flow -> flow.fillRate(flow.offset(0))).sum();
    fadeDays = Math.min(1 / trades, continuous.horizon());
  }

  @Override
  public State flat() {
    return continuous.flat();
  }

  @Override
  public double horizon() {
    return continuous.horizon();
  }

  @Override
  public double value(double time, double[] state) {
    return continuous.value(time, state);
  }

  @Override
  public List<String> warnings(State state) {
    return continuous.warnings(state);
  }

  @Override
  public double offset(double time, double[] state, int flow) {
    continuous.require(time, state);
    double when = theta.when(time);
    double n = theta.fastOf(when, state);
    double line = chi.line(table.slow.place(theta.slowOf(when, state)));
    Flow quoted = flows[flow];
    double change = theta.change(time, state, quoted.instrument(), quoted.quantity());
    return offset(quoted, change, weight(time), line, n, chi.at(line, n));
  }

  @Override
  public void controls(double time, double[] state, double[] offsets, double[] rates) {
    continuous.require(time, state);
    double when = theta.when(time);
    double n = theta.fastOf(when, state);
    double where = table.slow.place(theta.slowOf(when, state));
    double weight = weight(time);
    double line = chi.line(where);
    double chiNow = chi.at(line, n);
    double now = table.integral(when, where, n);
    for (int f = 0; f < flows.length; f++) {
      Flow flow = flows[f];
      double change =
          flow.instrument() == theta.main
              ? table.integral(when, where, n + flow.quantity()) - now
              : theta.change(time, state, flow.instrument(), flow.quantity());
      offsets[f] = offset(flow, change, weight, line, n, chiNow);
    }
    writeRates(when, where, n, weight, state, rates);
  }

  @Override
  public void hedgeRates(double time, double[] state, double[] rates) {
    continuous.require(time, state);
    double when = theta.when(time);
    double where = table.slow.place(theta.slowOf(when, state));
    writeRates(when, where, theta.fastOf(when, state), weight(time), state, rates);
  }

  private double weight(double time) {
    double left = horizon() - time;
    return left >= fadeDays ? 1 : Math.max(0, left / fadeDays);
  }

  private double offset(
      Flow flow, double change, double weight, double line, double n, double chiNow) {
    int i = flow.instrument();
    double lots = chi.at(line, n + flow.quantity() * prices.risk(i)) - chiNow;
    return flow.offset(change + weight * lots) - shades[i];
  }

  private void writeRates(
      double when, double where, double n, double weight, double[] state, double[] rates) {
    continuous.writeRates(when, where, n, state, rates);
    // While one leg buys and the other sells, no remainder is held, and χ has little to add. Its
    // ripple then moves with u, faster than the lines of u can follow.
    if (hedges.length == 2 && rates[0] * rates[1] < 0) {
      return;
    }
    double line = chi.line(where);
    double now = chi.at(line, n);
    for (Hedge hedge : hedges) {
      int i = hedge.instrument();
      double step = prices.step(i);
      double move = step * prices.risk(i);
      double up =
          prices.slope(when, where, n, i, 1) + weight * (chi.at(line, n + move) - now) / step;
      double down =
          prices.slope(when, where, n, i, -1) + weight * (now - chi.at(line, n - move)) / step;
      rates[i] =
          LotPrices.bestRate(
              hedge,
              Checks.finite("the price of a hedge", hedge.price(up, state)),
              hedge.price(down, state));
    }
  }
}
