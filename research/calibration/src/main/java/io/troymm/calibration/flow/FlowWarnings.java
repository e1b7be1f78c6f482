package io.troymm.calibration.flow;

import io.troymm.api.Side;
import io.troymm.calibration.flow.FlowFit.KernelEstimate;
import io.troymm.intensity.FillKernel;
import io.troymm.marketdata.QuoteLog.Shown;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Reasons to doubt a fitted flow. */
final class FlowWarnings {
  private static final double SIGNIFICANCE = 0.01;

  /** A standard error of ln λ above this, from the kernel alone, leaves λ all but unknown. */
  private static final double LOOSE = 0.5;

  /** −ln 0.05: the largest Poisson mean that gives no event 5% of the time. */
  private static final double UNSEEN = 3;

  private static final double SIDES_DIFFER = 3.5;

  private FlowWarnings() {}

  static List<String> aboutKernel(List<KernelEstimate> estimates, KernelMaximum maximum) {
    List<String> warnings = new ArrayList<>();
    if (!maximum.isStationary()) {
      warnings.add(
          "the likelihood has no smooth maximum, so the estimates are only where the search"
              + " stopped; fix a parameter, or use a simpler kernel");
    }

    for (int j = 0; j < estimates.size(); j++) {
      KernelEstimate estimate = estimates.get(j);
      String name =
          estimate.name()
              + (estimate.size().isPresent()
                  ? " of size " + text(estimate.size().getAsDouble())
                  : "");
      if (maximum.inverse.isHeld(j)) {
        warnings.add(
            String.format(
                Locale.ROOT, "%s is at a bound of its range (%.4g)", name, estimate.estimate()));
      } else if (estimate.standardError().isEmpty()) {
        warnings.add(
            name + " is not identified: other values fit as well; fix it, or use a simpler kernel");
      }
    }
    return warnings;
  }

  static List<String> aboutRates(
      List<RungQuotes> rungs, List<FillKernel> kernels, KernelMaximum maximum) {
    List<String> warnings = new ArrayList<>();
    if (Arrays.stream(maximum.scores.means)
        .allMatch(mean -> maximum.inverse.variance(mean) > LOOSE * LOOSE)) {
      warnings.add(
          "the arrival rates are not identified apart from the kernel, so trust the fit only at the"
              + " offsets in the log; quote nearer to mid for a while, or use a simpler kernel");
    }
    for (int r = 0; r < rungs.size(); r++) {
      RungQuotes rung = rungs.get(r);
      if (rung.fills == 0) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "size %s never traded; its rate is 0, and below %.3g a day with 95%% confidence",
                text(rung.size),
                UNSEEN / rung.reach(kernels.get(r))));
      }
    }
    return warnings;
  }

  static String text(double size) {
    return BigDecimal.valueOf(size).stripTrailingZeros().toPlainString();
  }

  static Optional<String> aboutFit(GoodnessOfFit goodness) {
    if (goodness.pValue().isEmpty()) {
      return Optional.of("there are too few fills or offsets to test the fit");
    }
    return goodness.pValue().getAsDouble() < SIGNIFICANCE
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "the fills do not follow the fit (p = %.2g): try another kernel; if fills come in"
                    + " bursts, the standard errors are about %.1f times too small",
                goodness.pValue().getAsDouble(),
                Math.sqrt(goodness.chiSquare() / goodness.degreesOfFreedom())))
        : Optional.empty();
  }

  /** Given a size's fills, the number on its bid is binomial. */
  static Optional<String> aboutSides(List<RungQuotes> rungs, List<FillKernel> kernels) {
    long observed = 0;
    double expected = 0;
    double variance = 0;
    for (int r = 0; r < rungs.size(); r++) {
      RungQuotes rung = rungs.get(r);
      FillKernel kernel = kernels.get(r);
      double share = 0;
      double reach = rung.reach(kernel);
      for (Shown quote : rung.quotes) {
        if (quote.side().equals(Optional.of(Side.BID))) {
          observed += quote.fills();
          share += quote.days() * RungQuotes.probability(kernel, quote) / reach;
        }
      }
      expected += rung.fills * share;
      variance += rung.fills * share * (1 - share);
    }
    return variance > 1 && Math.abs(observed - expected) > SIDES_DIFFER * Math.sqrt(variance)
        ? Optional.of(
            String.format(
                Locale.ROOT,
                "the sides differ: bids won %d fills where equal sides would give %.0f; the fit is"
                    + " their average",
                observed,
                expected))
        : Optional.empty();
  }
}
