package io.troymm.cli.calibrate;

import static io.troymm.analysis.format.NumberText.fixed;
import static io.troymm.analysis.format.NumberText.plain;
import static io.troymm.analysis.format.NumberText.significant;

import io.troymm.analysis.fit.FittedFlow;
import io.troymm.analysis.fit.TierFit;
import io.troymm.calibration.flow.FlowFit;
import io.troymm.calibration.flow.GoodnessOfFit;
import io.troymm.cli.output.Table;
import io.troymm.intensity.KernelProvider;
import java.io.PrintWriter;
import java.util.OptionalDouble;

/** A fit of client flow on the terminal. */
final class FlowText {
  private FlowText() {}

  /** Prints what was read and the estimates, without the warnings. */
  static void print(FittedFlow flow, PrintWriter out) {
    flow.account().summary().forEach(out::println);
    for (TierFit tier : flow.tiers()) {
      out.println();
      print(tier, out);
    }
  }

  private static void print(TierFit tier, PrintWriter out) {
    KernelProvider kernel = tier.kernel();
    FlowFit fit = tier.fit();
    out.println(
        "Client flow of "
            + TierFit.label(tier.tier(), tier.side())
            + ": "
            + kernel.id()
            + ", "
            + kernel.description());
    Table parameters = new Table(2, "parameter", "unit", "estimate", "std error");
    for (FlowFit.KernelEstimate estimate : fit.estimates()) {
      kernel.parameters().stream()
          .filter(declared -> declared.name().equals(estimate.name()))
          .forEach(
              declared ->
                  parameters.row(
                      declared.name()
                          + (estimate.size().isPresent()
                              ? " at " + plain(estimate.size().getAsDouble())
                              : ""),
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
}
