package io.troymm.cli.replay;

import io.troymm.api.Side;
import io.troymm.cli.output.Json;
import io.troymm.desk.DeskReport;
import java.util.Locale;

/** An explanation as JSON. */
final class ExplanationJson {
  private ExplanationJson() {}

  static Json of(Explanation explanation) {
    DeskReport desk = explanation.desk();
    return Json.object()
        .put("decision", explanation.decision())
        .put("time", explanation.time())
        .put("policy_version", explanation.policyVersion())
        .put("mode", desk.mode())
        .put("reason", desk.reason())
        .put("pnl", desk.pnl())
        .put("instruments", desk.instruments().stream().map(ExplanationJson::of).toList())
        .put("policy_state", explanation.seen())
        .put("quotes", explanation.lines().stream().map(ExplanationJson::of).toList());
  }

  private static Json of(DeskReport.Instrument instrument) {
    return Json.object()
        .put("name", instrument.name())
        .put("latest_price", instrument.latestPrice())
        .put("confirmed_price", instrument.confirmedPrice())
        .put("price_status", instrument.priceStatus())
        .put("carry_bp", instrument.carry())
        .put("position", instrument.position())
        .put("working", instrument.working())
        .put("room_to_buy", instrument.room(Side.BID))
        .put("room_to_sell", instrument.room(Side.ASK));
  }

  private static Json of(Explanation.Line line) {
    return Json.object()
        .put("tier", line.rung().tier())
        .put("size", line.rung().size())
        .put("side", line.side().name().toLowerCase(Locale.ROOT))
        .put("policy_offset_bp", line.policyOffset())
        .put("price", line.price())
        .put("status", line.status());
  }
}
