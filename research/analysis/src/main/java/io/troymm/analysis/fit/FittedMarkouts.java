package io.troymm.analysis.fit;

import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Progress;
import io.troymm.calibration.markout.MarkoutCalibration;
import io.troymm.calibration.markout.MarkoutFit;
import io.troymm.marketdata.FillLog;
import io.troymm.marketdata.PriceSeries;
import io.troymm.solver.Model;
import io.troymm.solver.Tier;
import io.troymm.solver.internal.Books;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;

/**
 * A log of fills, and the markouts of its tiers.
 *
 * @param fits by the underlying whose prices they were measured on
 */
public record FittedMarkouts(FillLog log, Map<String, MarkoutFit> fits) {
  /**
   * Measures each tier on the prices of its underlying.
   *
   * @param model says which underlying an instrument or a tier belongs to
   */
  public static FittedMarkouts measure(
      FillLog log, Model model, BookFit book, Optional<Duration> horizon, Progress progress) {
    Map<String, PriceSeries> prices = new LinkedHashMap<>();
    Iterator<String> spots = Books.underlyings(model).iterator();
    book.parts().values().forEach(part -> prices.put(spots.next(), part.data().series()));
    Map<String, List<FillLog.Tier>> tiers = new LinkedHashMap<>();
    boolean namesSeveral =
        log.tiers().stream().map(FillLog.Tier::instrument).distinct().count() > 1;
    Map<String, MarkoutFit> fits = new LinkedHashMap<>();
    try {
      for (FillLog.Tier tier : log.tiers()) {
        String spot =
            prices.size() == 1 && !namesSeveral
                ? prices.keySet().iterator().next()
                : underlying(tier, model);
        tiers.computeIfAbsent(spot, unused -> new ArrayList<>()).add(tier);
      }
      tiers.forEach(
          (spot, own) ->
              fits.put(
                  spot,
                  MarkoutCalibration.fit(
                      own, Objects.requireNonNull(prices.get(spot)), horizon, progress)));
    } catch (InvalidInputException e) {
      throw new InvalidInputException(log.account().file() + ": " + e.getMessage(), e);
    }
    return new FittedMarkouts(log, fits);
  }

  private static String underlying(FillLog.Tier tier, Model model) {
    List<String> names = model.layout().instruments();
    String instrument =
        tier.instrument()
            .or(
                () ->
                    model.tiers().stream()
                        .filter(each -> each.name().equalsIgnoreCase(tier.name()))
                        .map(Tier::instrument)
                        .findFirst())
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "the book has no tier \"%s\", so its underlying is not known; add a column named instrument, with one of %s"
                            .formatted(tier.name(), String.join(", ", names))));
    String known =
        names.stream().filter(instrument::equalsIgnoreCase).findFirst().orElse(instrument);
    return underlying(known, model);
  }

  /** Returns the spot of an instrument's underlying. */
  static String underlying(String instrument, Model model) {
    List<String> names = model.layout().instruments();
    return names.get(model.dynamics().underlying(Checks.indexOf("instrument", instrument, names)));
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(log.warnings());
    fits.forEach(
        (spot, fit) ->
            fit.warnings()
                .forEach(text -> warnings.add((fits.size() > 1 ? spot + ": " : "") + text)));
    return warnings;
  }
}
