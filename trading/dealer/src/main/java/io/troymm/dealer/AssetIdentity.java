package io.troymm.dealer;

import static java.util.stream.Collectors.toSet;

import io.troymm.solver.Model;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * What tells one asset from another where both call their instruments spot and futures. A new
 * calibration may change a model's name and every number in it, so only two things count: the metal
 * that the name mentions, and the order of magnitude of the prices.
 *
 * @param name the model's name, or empty if it is not known
 * @param prices a typical price for each instrument, or 0 if none is known
 */
record AssetIdentity(String name, List<Double> prices) {
  /** More than a metal moves between calibrations, and less than parts silver from the others. */
  private static final int MOST_PRICE_RATIO = 10;

  /** The reference price of a model that states none. */
  private static final double UNSTATED = 1;

  private static final List<Pattern> METALS =
      Stream.of("xau|gold", "xag|silver", "xpt|platinum", "xpd|palladium")
          .map(words -> Pattern.compile("(?<![a-z])(" + words + ")"))
          .toList();

  static AssetIdentity of(Model model) {
    return new AssetIdentity(
        model.name(),
        IntStream.range(0, model.instrumentCount())
            .mapToObj(i -> model.terms(i).referencePrice())
            .map(price -> price == UNSTATED ? 0 : price)
            .toList());
  }

  /** Says how this differs from the asset of a model with the same instruments, if it does. */
  Optional<String> conflictWith(Model model) {
    AssetIdentity other = of(model);
    Set<Pattern> metals = metals();
    Set<Pattern> otherMetals = other.metals();
    if (!metals.isEmpty() && !otherMetals.isEmpty() && Collections.disjoint(metals, otherMetals)) {
      return Optional.of(contrastName(model));
    }
    for (int i = 0; i < prices.size(); i++) {
      double low = Math.min(prices.get(i), other.prices.get(i));
      if (low > 0 && Math.max(prices.get(i), other.prices.get(i)) > MOST_PRICE_RATIO * low) {
        return Optional.of(
            ("it has " + model.layout().instruments().get(i) + " at " + prices.get(i))
                + (", but the reference_price of the dealer's model is " + other.prices.get(i))
                + (", which differs by a factor of over " + MOST_PRICE_RATIO));
      }
    }
    return Optional.empty();
  }

  /** Says that a model has another name, unless both names tell their metals. */
  Optional<String> doubtAbout(Model model) {
    boolean isKnown =
        name.equals(model.name()) || !(metals().isEmpty() || of(model).metals().isEmpty());
    return isKnown ? Optional.empty() : Optional.of(contrastName(model));
  }

  private String contrastName(Model model) {
    return "it is for " + name + ", but the dealer's model is for " + model.name();
  }

  private Set<Pattern> metals() {
    String text = name.toLowerCase(Locale.ROOT);
    return METALS.stream().filter(metal -> metal.matcher(text).find()).collect(toSet());
  }
}
