package io.troymm.analysis.warning;

import io.troymm.analysis.format.NumberText;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import java.util.Optional;

/** The prices at which a model holds: those near the reference price, at which it measures risk. */
public final class PriceRange {
  private static final double CLOSE_RATIO = 1.25;

  /** A price can move by this much in the years for which a model file may be kept. */
  private static final double STALE_RATIO = 3;

  private PriceRange() {}

  /** Warns of an instrument's price that is far from its reference price. */
  public static Optional<String> warning(Model model, int instrument, double price) {
    double reference = model.terms(instrument).referencePrice();
    if (areClose(price, reference)) {
      return Optional.empty();
    }
    return Optional.of(
        "the price of %s, %s, is %s times the reference_price of %s, at which risk is measured; %s"
            .formatted(
                model.layout().instruments().get(instrument),
                NumberText.plain(price),
                NumberText.significant(price / reference, 3),
                NumberText.plain(reference),
                cause(model, instrument, price)));
  }

  static boolean areClose(double price, double other) {
    return ratio(price, other) <= CLOSE_RATIO;
  }

  private static double ratio(double price, double other) {
    return Math.max(price / other, other / price);
  }

  private static String cause(Model model, int instrument, double price) {
    for (int other = 0; other < model.instrumentCount(); other++) {
      if (areClose(price, model.terms(other).referencePrice())) {
        return "it may be the price of " + model.layout().instruments().get(other);
      }
    }
    InstrumentTerms terms = model.terms(instrument);
    return ratio(price, terms.referencePrice()) < STALE_RATIO
        ? "set reference_price if it is out of date, or else this is another metal"
        : "this is probably another metal, or not in " + model.currency() + " per " + terms.unit();
  }
}
