package io.troymm.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A rule that gives quotes and hedge rates in every state. Immutable and thread-safe.
 *
 * <p>{@link #decide} works with names. The calls that take arrays are for hot paths: the caller
 * owns the arrays, which are ordered as {@link Layout} says, and nothing is allocated. Time is in
 * days, from 0 to {@link #horizon}.
 */
public interface Policy {
  /** Returns the state at time 0 with no position and every factor at its long-run mean. */
  State flat();

  /** Returns the length of the horizon, in days. */
  double horizon();

  /** Returns the offset of one flow from mid, in bp. */
  double offset(double time, double[] state, int flow);

  /** Writes the quantity bought a day in the market, for every instrument. */
  void hedgeRates(double time, double[] state, double[] rates);

  /**
   * Returns θ, the solver's own estimate of the certainty equivalent of the P&amp;L still to come,
   * in bp times the model's unit. Under a running penalty it is the mean P&amp;L less that penalty.
   * An approximate solver's policy can be worth much less.
   */
  double value(double time, double[] state);

  /** Returns {@link #value(double, double[])} in a named state. */
  default double value(State state) {
    return value(state.time(), vectorOf(state));
  }

  /**
   * Returns the solver's reasons to distrust its controls or its value in a state, one sentence
   * each, for people. An empty list is no proof of accuracy. This is not for hot paths.
   *
   * @since 0.2.0
   */
  default List<String> warnings(State state) {
    return List.of();
  }

  /** Returns the order of the arrays. */
  default Layout layout() {
    return flat().layout();
  }

  /** Writes the offset of every flow and the hedge rate of every instrument. */
  default void controls(double time, double[] state, double[] offsets, double[] rates) {
    for (int flow = 0, count = layout().flowCount(); flow < count; flow++) {
      offsets[flow] = offset(time, state, flow);
    }
    hedgeRates(time, state, rates);
  }

  /** Returns the quotes and hedge rates in a state. */
  default Decision decide(State state) {
    Layout layout = layout();
    double[] offsets = new double[layout.flowCount()];
    double[] rates = new double[layout.instruments().size()];
    controls(state.time(), vectorOf(state), offsets, rates);
    List<Quote> quotes = new ArrayList<>();
    for (int rung = 0; rung < layout.rungs().size(); rung++) {
      quotes.add(
          new Quote(
              layout.rungs().get(rung),
              offsets[layout.flowIndex(rung, Side.BID)],
              offsets[layout.flowIndex(rung, Side.ASK)]));
    }
    Map<String, Double> hedges = new LinkedHashMap<>();
    for (int i = 0; i < rates.length; i++) {
      hedges.put(layout.instruments().get(i), rates[i]);
    }
    return new Decision(quotes, hedges);
  }

  private double[] vectorOf(State state) {
    Layout given = state.layout();
    if (!given.instruments().equals(layout().instruments())
        || !given.factors().equals(layout().factors())) {
      throw new InvalidInputException(
          state + " belongs to another model; start from this policy's flat()");
    }
    if (state.time() > horizon()) {
      throw new InvalidInputException(
          "time", Days.format(state.time()) + " is past the horizon of " + Days.format(horizon()));
    }
    return state.toVector();
  }
}
