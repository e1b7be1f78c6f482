package io.troymm.cli.calibrate;

import io.troymm.analysis.fit.FittedFlow;
import io.troymm.analysis.fit.TierFit;
import io.troymm.calibration.flow.FlowFit;
import io.troymm.calibration.flow.GoodnessOfFit;
import io.troymm.cli.output.Json;
import io.troymm.cli.prices.DataJson;
import java.util.ArrayList;
import java.util.List;

/** A fit of client flow for programs. */
final class FlowJson {
  private FlowJson() {}

  /** Returns what was read and the estimates, without the warnings. */
  static Json of(FittedFlow flow) {
    return Json.object()
        .put("log", DataJson.of(flow.account()))
        .put("kernel", flow.kernel().id())
        .put("tiers", flow.tiers().stream().map(FlowJson::json).toList());
  }

  private static Json json(TierFit tier) {
    FlowFit fit = tier.fit();
    Json parameters = Json.object();
    List<Json> bySize = new ArrayList<>();
    for (FlowFit.KernelEstimate estimate : fit.estimates()) {
      Json json = Json.object();
      if (estimate.size().isPresent()) {
        bySize.add(json.put("parameter", estimate.name()).put("size", estimate.size()));
      } else {
        parameters.put(estimate.name(), json);
      }
      json.put("estimate", estimate.estimate()).put("standard_error", estimate.standardError());
    }
    GoodnessOfFit goodness = fit.goodness();
    return Json.object()
        .put("tier", tier.tier())
        .put("instrument", tier.instrument())
        .put("side", tier.side().map(TierFit::name))
        .put("parameters", parameters)
        .put("parameters_by_size", bySize)
        .put("arrivals_per_day", fit.rates().stream().map(FlowJson::json).toList())
        .put("log_likelihood", fit.logLikelihood())
        .put("aic", fit.aic())
        .put(
            "goodness_of_fit",
            Json.object()
                .put("chi_square", goodness.chiSquare())
                .put("degrees_of_freedom", goodness.degreesOfFreedom())
                .put("p_value", goodness.pValue())
                .put("bands", goodness.bands().stream().map(FlowJson::json).toList()));
  }

  private static Json json(FlowFit.Rate rate) {
    return Json.object()
        .put("size", rate.size())
        .put("estimate", rate.arrivalsPerDay())
        .put("standard_error", rate.standardError())
        .put("fills", rate.fills())
        .put("days_shown", rate.days());
  }

  private static Json json(GoodnessOfFit.Band band) {
    return Json.object()
        .put("size", band.size())
        .put("from_offset_bp", band.fromOffset())
        .put("to_offset_bp", band.toOffset())
        .put("observed", band.observed())
        .put("expected", band.expected());
  }
}
