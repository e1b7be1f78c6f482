package io.troymm.api;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What a policy does in one state.
 *
 * @param quotes one quote for each rung, in the layout's order
 * @param hedgeRates for every instrument, the quantity bought a day in the market; negative for a
 *     sale, and zero for an instrument that is not hedged
 */
public record Decision(List<Quote> quotes, Map<String, Double> hedgeRates) {
  /** Copies the collections and keeps their order. */
  public Decision {
    quotes = List.copyOf(quotes);
    hedgeRates = Collections.unmodifiableMap(new LinkedHashMap<>(hedgeRates));
  }

  /** Returns the quantity of an instrument bought a day in the market. */
  public double hedgeRate(String instrument) {
    Double rate = hedgeRates.get(instrument);
    if (rate == null) {
      throw new InvalidInputException(
          Checks.unknown("instrument", instrument, hedgeRates.keySet()));
    }
    return rate;
  }
}
