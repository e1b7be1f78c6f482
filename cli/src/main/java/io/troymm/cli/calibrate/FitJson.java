package io.troymm.cli.calibrate;

import io.troymm.analysis.fit.BookFit;
import io.troymm.analysis.fit.PriceFit;
import io.troymm.analysis.underlying.Underlying;
import io.troymm.calibration.Calibration;
import io.troymm.calibration.Carry;
import io.troymm.calibration.FittedCorrelation;
import io.troymm.calibration.FittedParameter;
import io.troymm.calibration.Residuals;
import io.troymm.calibration.Roll;
import io.troymm.calibration.Spike;
import io.troymm.cli.output.Json;
import io.troymm.cli.prices.DataJson;
import io.troymm.cli.rolls.RollJson;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/** A fit for programs. */
final class FitJson {
  private FitJson() {}

  /** A book has the keys of one fit for each of its underlyings, and their events together. */
  static Json of(BookFit fit) {
    Map<Underlying, PriceFit> parts = fit.parts();
    if (!fit.isBook()) {
      return of(parts.values().iterator().next());
    }
    Function<Function<Calibration, List<Json>>, List<Json>> merged =
        events ->
            RollJson.merged(
                parts.keySet(),
                each -> events.apply(Objects.requireNonNull(parts.get(each)).calibration()));
    return Json.object()
        .put("converged", fit.converged())
        .put(
            "underlyings",
            parts.entrySet().stream()
                .map(part -> of(part.getValue()).put("name", part.getKey().name()))
                .toList())
        .put("correlations", fit.correlations().stream().map(FitJson::json).toList())
        .put("correlations_repaired", fit.isRepaired())
        .put("rolls", merged.apply(each -> each.rolls().stream().map(FitJson::json).toList()))
        .put("spikes", merged.apply(each -> each.spikes().stream().map(FitJson::json).toList()))
        .put("dislocations", merged.apply(each -> RollJson.dislocations(each.dislocations())))
        .put("data", DataJson.of(parts.values().stream().map(PriceFit::data).toList()));
  }

  private static Json of(PriceFit fit) {
    Calibration calibration = fit.calibration();
    return summary(calibration)
        .put("rows", calibration.rows())
        .put("plain_ou", fit.plain().map(FitJson::summary))
        .put("carry", json(calibration.carry()))
        .put("rolls", calibration.rolls().stream().map(FitJson::json).toList())
        .put("spikes", calibration.spikes().stream().map(FitJson::json).toList())
        .put("dislocations", RollJson.dislocations(calibration.dislocations()))
        .put("without_dislocations", fit.calm().map(calm -> summary(calm).put("rows", calm.rows())))
        .put("residuals", calibration.residuals().stream().map(FitJson::json).toList())
        .put("data", DataJson.of(List.of(fit.data())));
  }

  private static Json summary(Calibration calibration) {
    Json parameters = Json.object();
    calibration.estimates().forEach(estimate -> parameters.put(estimate.name(), json(estimate)));
    return Json.object()
        .put("dynamics", calibration.dynamicsId())
        .put("converged", calibration.converged())
        .put("parameters", parameters)
        .put("log_likelihood", calibration.logLikelihood())
        .put("aic", calibration.aic());
  }

  private static Json json(FittedParameter estimate) {
    double error = estimate.standardError();
    return Json.object()
        .put("estimate", estimate.value())
        .put("standard_error", Double.isFinite(error) ? error : null)
        .put("unit", estimate.unit())
        .put("status", word(estimate.status()));
  }

  private static Json json(FittedCorrelation correlation) {
    boolean isMeasured = Double.isFinite(correlation.standardError());
    return Json.object()
        .put("first", correlation.first())
        .put("second", correlation.second())
        .put("estimate", correlation.value())
        .put("standard_error", isMeasured ? correlation.standardError() : null)
        .put("measured", isMeasured ? correlation.measured() : null)
        .put("status", word(correlation.status()));
  }

  private static Json json(Carry carry) {
    return Json.object()
        .put("accrual", word(carry.accrual()))
        .put("level_bp", carry.level())
        .put("level_se", carry.levelError())
        .put("rate_bp_per_day", carry.rate())
        .put("rate_se", carry.rateError());
  }

  private static Json json(Roll roll) {
    return RollJson.roll(roll.time(), roll.jump(), roll.source())
        .put("flicker_rows", roll.flickerRows());
  }

  private static Json json(Spike spike) {
    return Json.object()
        .put("time", spike.time())
        .put("size_bp", spike.size())
        .put("rows", spike.rows());
  }

  private static Json json(Residuals residuals) {
    return Json.object()
        .put("series", residuals.series())
        .put("count", residuals.count())
        .put("mean", residuals.mean())
        .put("sd", residuals.deviation())
        .put("excess_kurtosis", residuals.excessKurtosis())
        .put("autocorrelations", residuals.autocorrelations())
        .put("ljung_box", residuals.ljungBox())
        .put("ljung_box_p", residuals.ljungBoxP());
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }
}
