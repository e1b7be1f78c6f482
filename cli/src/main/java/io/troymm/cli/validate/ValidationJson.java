package io.troymm.cli.validate;

import io.troymm.analysis.GateResult;
import io.troymm.analysis.validation.ValidationFindings;
import io.troymm.api.State;
import io.troymm.cli.output.Json;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import io.troymm.solver.grid.Assessment;
import io.troymm.solver.grid.Estimate;
import io.troymm.solver.grid.GridPreset;
import io.troymm.solver.grid.HedgeThreshold;
import io.troymm.solver.grid.QuoteErrors;
import io.troymm.solver.grid.Validation;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A validation as JSON. */
final class ValidationJson {
  private ValidationJson() {}

  static Json of(ValidationFindings findings, Optional<GateResult> gate) {
    return addTo(
        subject(findings.model(), findings.validation().preset()),
        findings,
        gate.map(g -> gate(g.allowedLoss(), g.breaches())));
  }

  /** Starts a document with what was validated. */
  static Json subject(Model model, GridPreset preset) {
    return Json.object()
        .put("model", model.name())
        .put("objective", model.objective().id())
        .put("unit", model.unit())
        .put("currency", model.currency())
        .put("horizon_days", model.horizon())
        .put("grid", preset.id());
  }

  static Json gate(OptionalDouble allowedLoss, List<String> breaches) {
    return Json.object().put("max_loss", allowedLoss).put("passed", breaches.isEmpty());
  }

  static Json gate(double allowedLoss, List<String> breaches) {
    return gate(OptionalDouble.of(allowedLoss), breaches);
  }

  /** Adds an optimum and the solvers beside it. */
  static Json addTo(Json json, ValidationFindings findings, Optional<Json> gate) {
    Validation validation = findings.validation();
    return json.put(
            "optimum",
            estimate(Json.object(), validation.optimum())
                .put("hedge_thresholds", thresholds(validation.hedgeThresholds())))
        .put("solvers", validation.assessments().stream().map(s -> solver(findings, s)).toList())
        .put("refused", reasons("solver", validation.refusals()))
        .put("failed", reasons("solver", validation.failures()))
        .put("gate", gate)
        .put("warnings", findings.warnings());
  }

  private static Json estimate(Json into, Estimate estimate) {
    return into.put("certainty_equivalent", estimate.value())
        .put("error", estimate.error())
        .put("edge_effect", estimate.edgeEffect())
        .put("levels", estimate.levels().stream().map(ValidationJson::level).toList());
  }

  private static Json level(Estimate.Level level) {
    return Json.object()
        .put("nodes", level.nodes())
        .put("time_steps", level.timeSteps())
        .put("certainty_equivalent", level.value());
  }

  private static Json solver(ValidationFindings findings, Assessment solver) {
    double perHour = findings.perHour(solver.loss());
    return estimate(Json.object().put("solver", solver.solver()), solver.certaintyEquivalent())
        .put("claimed_value", solver.claimedValue())
        .put("loss", solver.loss())
        .put("loss_error", solver.lossError())
        .put("loss_per_hour", perHour)
        .put("loss_currency_per_hour", findings.model().inCurrency(perHour))
        .put("max_quote_error_bp", solver.quoteErrors().max())
        .put("mean_quote_error_bp", solver.quoteErrors().mean())
        .put("worst_quote", worstQuote(findings.model(), solver.quoteErrors()))
        .put("hedge_thresholds", thresholds(solver.hedgeThresholds()))
        .put("warnings", solver.policy().warnings(findings.model().flat()));
  }

  private static Json worstQuote(Model model, QuoteErrors errors) {
    Flow flow = model.flows().get(errors.worstFlow());
    State state = errors.worstState();
    Json positions = Json.object();
    model.layout().instruments().forEach(name -> positions.put(name, state.position(name)));
    Json factors = Json.object();
    model.layout().factors().forEach(name -> factors.put(name, state.factor(name)));
    return Json.object()
        .put("tier", flow.rung().tier())
        .put("size", flow.size())
        .put("side", flow.side().name().toLowerCase(Locale.ROOT))
        .put("time_days", state.time())
        .put("positions", positions)
        .put("factors", factors);
  }

  private static List<Json> thresholds(List<HedgeThreshold> thresholds) {
    return thresholds.stream()
        .map(
            threshold ->
                Json.object()
                    .put("instrument", threshold.instrument())
                    .put("position", threshold.position())
                    .put("buy_below", threshold.buyBelow())
                    .put("sell_above", threshold.sellAbove()))
        .toList();
  }

  static List<Json> reasons(String key, Map<String, String> byName) {
    return byName.entrySet().stream()
        .map(entry -> Json.object().put(key, entry.getKey()).put("reason", entry.getValue()))
        .toList();
  }
}
