package io.troymm.backtest;

import io.troymm.api.InvalidInputException;
import io.troymm.marketdata.PriceSeries;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * The time that every series of a book covers. Outside it a position could not be marked.
 *
 * @param after the first instant that is past it
 */
record CommonSpan(Instant start, Instant after) {
  static CommonSpan of(Map<String, PriceSeries> prices) {
    Instant start = Instant.MIN;
    Instant after = Instant.MAX;
    List<String> spans = new ArrayList<>();
    for (Map.Entry<String, PriceSeries> entry : prices.entrySet()) {
      PriceSeries series = entry.getValue();
      if (series.size() > 0) {
        Instant last = series.time(series.size() - 1);
        start = series.time(0).isAfter(start) ? series.time(0) : start;
        after = last.isBefore(after) ? last.plusNanos(1) : after;
        spans.add(entry.getKey() + " runs from " + series.time(0) + " to " + last);
      }
    }
    if (!start.isBefore(after)) {
      throw new InvalidInputException(
          "the prices have no time in common: " + String.join("; ", spans));
    }
    return new CommonSpan(start, after);
  }
}
