package io.troymm.cli.calibrate;

import io.troymm.analysis.fit.FittedMarkouts;
import io.troymm.analysis.fit.TierFit;
import io.troymm.api.Side;
import io.troymm.calibration.markout.MarkoutFit;
import io.troymm.calibration.markout.Markouts;
import io.troymm.cli.output.Json;
import io.troymm.cli.prices.DataJson;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Measured markouts for programs. */
final class MarkoutJson {
  private MarkoutJson() {}

  /** Returns what was read and the estimates, without the warnings. */
  static Json of(FittedMarkouts markouts) {
    List<Json> tiers = new ArrayList<>();
    markouts.fits().forEach((spot, fit) -> fit.tiers().forEach(t -> tiers.add(tier(spot, fit, t))));
    return Json.object()
        .put("log", DataJson.of(markouts.log().account()))
        .put(
            "unpriced_fills",
            markouts.fits().values().stream().mapToLong(MarkoutFit::unpricedFills).sum())
        .put("tiers", tiers);
  }

  private static Json tier(String spot, MarkoutFit fit, MarkoutFit.Tier tier) {
    Json json =
        Json.object()
            .put("tier", tier.name())
            .put("instrument", tier.instrument())
            .put("underlying", spot)
            .put("horizon_seconds", seconds(fit.horizon()))
            .put("resolution_seconds", seconds(fit.resolution()));
    addTo(json, tier.bothSides());
    for (Side side : Side.values()) {
      json.put(
          TierFit.name(side),
          Optional.ofNullable(tier.bySide().get(side)).map(own -> addTo(Json.object(), own)));
    }
    return json;
  }

  private static Json addTo(Json json, Markouts markouts) {
    return put(json.put("fills", markouts.fills()), markouts.level())
        .put("later_change", put(Json.object(), markouts.laterChange()))
        .put("sizes", markouts.sizes().stream().map(size -> size(markouts, size)).toList())
        .put(
            "curve",
            markouts.curve().stream()
                .map(at -> put(Json.object().put("seconds", seconds(at.lag())), at.markout()))
                .toList());
  }

  private static Json size(Markouts markouts, Markouts.Size size) {
    Json json = Json.object().put("size", size.size()).put("fills", size.fills());
    return put(json, markouts.level(size.size()))
        .put("unpooled", put(Json.object(), size.unpooled()));
  }

  private static Json put(Json json, Markouts.Value value) {
    return json.put("estimate", value.estimate()).put("standard_error", value.standardError());
  }

  private static double seconds(Duration duration) {
    return (double) duration.toNanos() / 1e9;
  }
}
