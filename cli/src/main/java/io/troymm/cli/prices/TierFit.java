package io.troymm.cli.prices;

import static io.troymm.cli.output.Numbers.fixed;
import static io.troymm.cli.output.Numbers.plain;
import static io.troymm.cli.output.Numbers.significant;

import io.troymm.api.Side;
import io.troymm.calibration.flow.FlowFit;
import io.troymm.calibration.flow.GoodnessOfFit;
import io.troymm.cli.output.Json;
import io.troymm.cli.output.Table;
import io.troymm.intensity.KernelProvider;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;

/** The fit of one tier, or of one side of it, for people and for programs. */
record TierFit(String tier, Optional<String> instrument, Optional<Side> side, FlowFit fit) {
  static String label(String tier, Optional<Side> side) {
    return "tier " + tier + side.map(one -> ", " + name(one) + " side").orElse("");
  }

  static String name(Side side) {
    return side.name().toLowerCase(Locale.ROOT);
  }

  void print(PrintWriter out, KernelProvider kernel) {
    out.println(
        "Client flow of " + label(tier, side) + ": " + kernel.id() + ", " + kernel.description());
    Table parameters = new Table(2, "parameter", "unit", "estimate", "std error");
    for (FlowFit.KernelEstimate estimate : fit.estimates()) {
      kernel.parameters().stream()
          .filter(declared -> declared.name().equals(estimate.name()))
          .forEach(
              declared ->
                  parameters.row(
                      declared.name(),
                      declared.unit(),
                      significant(estimate.estimate(), 4),
                      error(estimate.standardError())));
    }
    if (!fit.estimates().isEmpty()) {
      parameters.print(out);
      out.println();
    }
    Table rates = new Table(0, "size", "arrivals/day", "std error", "fills", "days shown");
    for (FlowFit.Rate rate : fit.rates()) {
      rates.row(
          plain(rate.size()),
          significant(rate.arrivalsPerDay(), 4),
          error(rate.standardError()),
          fixed((double) rate.fills(), 0),
          significant(rate.days(), 3));
    }
    rates.print(out);
    GoodnessOfFit goodness = fit.goodness();
    out.println();
    out.println(
        "  chi-square "
            + fixed(goodness.chiSquare(), 1)
            + " on "
            + goodness.degreesOfFreedom()
            + " degrees of freedom"
            + (goodness.pValue().isPresent()
                ? ", p = " + fixed(goodness.pValue().getAsDouble(), 3)
                : "")
            + "; AIC "
            + fixed(fit.aic(), 1));
  }

  private static String error(OptionalDouble error) {
    return error.isPresent() ? significant(error.getAsDouble(), 2) : "-";
  }

  Json json() {
    Json parameters = Json.object();
    for (FlowFit.KernelEstimate estimate : fit.estimates()) {
      parameters.put(
          estimate.name(),
          Json.object()
              .put("estimate", estimate.estimate())
              .put("standard_error", estimate.standardError()));
    }
    GoodnessOfFit goodness = fit.goodness();
    return Json.object()
        .put("tier", tier)
        .put("instrument", instrument)
        .put("side", side.map(TierFit::name))
        .put("parameters", parameters)
        .put("arrivals_per_day", fit.rates().stream().map(TierFit::json).toList())
        .put("log_likelihood", fit.logLikelihood())
        .put("aic", fit.aic())
        .put(
            "goodness_of_fit",
            Json.object()
                .put("chi_square", goodness.chiSquare())
                .put("degrees_of_freedom", goodness.degreesOfFreedom())
                .put("p_value", goodness.pValue())
                .put("bands", goodness.bands().stream().map(TierFit::json).toList()));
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
