package io.troymm.cli.quote;

import static io.troymm.analysis.format.OptionValues.number;
import static io.troymm.cli.command.Arguments.named;

import io.troymm.analysis.warning.FactorRange;
import io.troymm.analysis.warning.PriceRange;
import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.api.State;
import io.troymm.cli.command.StateOptions;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that describe a {@link Market}. */
final class MarketOptions {
  @Mixin private StateOptions stateOptions;

  @Option(names = "--spot", order = 4, paramLabel = "PRICE", description = "The spot mid.")
  private @Nullable String spot;

  @Option(
      names = "--futures",
      order = 5,
      paramLabel = "PRICE",
      description = "The futures mid. With --spot it sets the EFP.")
  private @Nullable String futures;

  @Option(
      names = "--price",
      order = 6,
      paramLabel = "NAME=PRICE",
      description = "The mid of any instrument, for books and other markets.")
  private List<String> prices = new ArrayList<>();

  @Option(
      names = "--carry",
      order = 7,
      paramLabel = "[NAME=]BP",
      description = "The part of a basis that is carry. Default: the model's, or 0.")
  private List<String> carries = new ArrayList<>();

  Market resolve(Model model) {
    Dynamics dynamics = model.dynamics();
    State state = stateOptions.resolve(model);
    Map<String, Double> given = givenPrices(dynamics);
    Map<String, Double> givenCarries = givenCarries(dynamics);
    Map<String, Double> mids = new LinkedHashMap<>();
    List<String> warnings = new ArrayList<>(stateOptions.warnings(model));
    for (int i = 0; i < model.instrumentCount(); i++) {
      String name = dynamics.instruments().get(i);
      double mid = given.getOrDefault(name, model.terms(i).referencePrice());
      mids.put(name, mid);
      if (dynamics.underlying(i) == i) {
        PriceRange.warning(model, i, mid).ifPresent(warnings::add);
      }
    }
    for (Basis basis : dynamics.bases()) {
      String factor = dynamics.factors().get(basis.factor());
      String derivative = dynamics.instruments().get(basis.derivative());
      String underlying = dynamics.instruments().get(basis.underlying());
      double carry = givenCarries.getOrDefault(factor, model.basisTerms(factor).carry());
      double under = mids.getOrDefault(underlying, Double.NaN);
      Double over = given.get(derivative);
      if (over == null) {
        if (givenCarries.containsKey(factor) && !isQuoted(model, derivative)) {
          throw new InvalidInputException(
              "--carry", "needs the prices of " + underlying + " and " + derivative);
        }
        mids.put(derivative, under * (1 + (state.factor(factor) + carry) * 1e-4));
      } else if (!given.containsKey(underlying)) {
        throw new InvalidInputException(
            "the price of " + derivative + " needs that of " + underlying + " (--spot or --price)");
      } else if (stateOptions.factors(model).containsKey(factor)) {
        throw new InvalidInputException(
            "--factor", factor + " is also set by the two prices; give one or the other");
      } else {
        state = state.withFactor(factor, Basis.of(over, under, carry));
        new FactorRange(model, basis.factor())
            .warning(state, over, under, carry)
            .ifPresent(warnings::add);
      }
    }
    return new Market(state, mids, !given.isEmpty(), warnings);
  }

  private static boolean isQuoted(Model model, String instrument) {
    return model.tiers().stream().anyMatch(tier -> tier.instrument().equals(instrument));
  }

  /**
   * {@code --spot} and {@code --futures} stand for the two legs of a model, whatever their names.
   */
  private Map<String, Double> givenPrices(Dynamics dynamics) {
    List<String> instruments = dynamics.instruments();
    Map<String, Double> given = named("--price", prices, "instrument", instruments);
    given.forEach((name, price) -> Checks.positive("--price " + name, price));
    boolean single = instruments.size() == 1;
    boolean pair = instruments.size() == 2 && dynamics.bases().size() == 1;
    addLeg(given, "spot", spot, single || pair ? 0 : instruments.indexOf("spot"), instruments);
    addLeg(given, "futures", futures, pair ? 1 : instruments.indexOf("futures"), instruments);
    return given;
  }

  private static void addLeg(
      Map<String, Double> given,
      String leg,
      @Nullable String price,
      int index,
      List<String> instruments) {
    if (price == null) {
      return;
    }
    String option = "--" + leg;
    if (index < 0) {
      throw new InvalidInputException(
          option, "this model has " + instruments + "; give their prices as --price NAME=PRICE");
    }
    if (given.put(instruments.get(index), Checks.positive(option, number(option, price))) != null) {
      throw new InvalidInputException(option, "that price is also given by --price");
    }
  }

  private Map<String, Double> givenCarries(Dynamics dynamics) {
    List<String> bases = new ArrayList<>();
    for (Basis basis : dynamics.bases()) {
      bases.add(dynamics.factors().get(basis.factor()));
    }
    List<String> assignments = new ArrayList<>();
    for (String carry : carries) {
      if (bases.isEmpty()) {
        throw new InvalidInputException("--carry", "this model has no basis");
      }
      assignments.add(
          bases.size() == 1 && !carry.contains("=") ? bases.get(0) + "=" + carry : carry);
    }
    return named("--carry", assignments, "basis", bases);
  }
}
