package io.troymm.cli.quote;

import io.troymm.api.Days;
import io.troymm.api.Quote;
import io.troymm.api.State;
import io.troymm.cli.output.Json;
import java.util.ArrayList;
import java.util.List;

/** A {@link Ladder} for programs. */
final class LadderJson {
  private LadderJson() {}

  static Json of(Ladder ladder, List<String> warnings) {
    State state = ladder.market().state();
    Json positions = Json.object();
    state.layout().instruments().forEach(name -> positions.put(name, state.position(name)));
    Json factors = Json.object();
    state.layout().factors().forEach(name -> factors.put(name, state.factor(name)));
    List<Json> quotes = new ArrayList<>();
    for (Quote quote : ladder.quotes()) {
      quotes.add(
          Json.object()
              .put("instrument", quote.rung().instrument())
              .put("tier", quote.rung().tier())
              .put("size", quote.rung().size())
              .put("bid_offset_bp", quote.bidOffset())
              .put("ask_offset_bp", quote.askOffset())
              .put("bid", quote.bid(ladder.mid(quote)))
              .put("ask", quote.ask(ladder.mid(quote)))
              .put("spread_bp", quote.spread())
              .put("skew_bp", quote.skew()));
    }
    List<Json> hedges = new ArrayList<>();
    for (Ladder.HedgeLine hedge : ladder.hedges()) {
      hedges.add(
          Json.object()
              .put("instrument", hedge.instrument())
              .put("rate_per_day", hedge.ratePerDay())
              .put("rate_per_minute", hedge.ratePerDay() * 60 / Days.SECONDS)
              .put(
                  "onset",
                  Json.object()
                      .put("position_in", hedge.watched())
                      .put("buys_below", hedge.buysBelow())
                      .put("sells_above", hedge.sellsAbove())));
    }
    return Json.object()
        .put("model", ladder.model().name())
        .put("solver", ladder.solver())
        .put("time_days", state.time())
        .put("position", positions)
        .put("factor", factors)
        .put("mid", ladder.market().mids())
        .put("quotes", quotes)
        .put("hedges", hedges)
        .put("objective", ladder.model().objective().id())
        .put("value", ladder.value())
        .put("warnings", warnings);
  }
}
