package io.troymm.solver;

import io.troymm.api.Checks;
import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The guards and limits that were chosen for the desk that runs a model: its file's {@code [desk]}
 * table. What is not set here takes a default. Solvers do not use it. Immutable.
 *
 * @since 0.2.0
 */
public final class DeskTerms {
  /** Every default. */
  public static final DeskTerms DEFAULT = new DeskTerms(Map.of(), true, false);

  private static final int MOST_ORDERS_PER_SECOND = 1000;
  private static final double LONGEST_DAYS = 3650;

  /** The instrument is empty for a value that holds for all. */
  private record Key(DeskSetting setting, Optional<String> instrument) {}

  private final Map<Key, Double> values;
  private final boolean tracksCarry;
  private final boolean tracksVolatility;

  private DeskTerms(Map<Key, Double> values, boolean tracksCarry, boolean tracksVolatility) {
    this.values = values;
    this.tracksCarry = tracksCarry;
    this.tracksVolatility = tracksVolatility;
  }

  /** Returns these terms with a value for the desk, or for each instrument that has none. */
  public DeskTerms with(DeskSetting setting, double value) {
    return with(new Key(setting, Optional.empty()), value);
  }

  /** Returns these terms with a value for one instrument. */
  public DeskTerms with(DeskSetting setting, String instrument, double value) {
    return with(new Key(setting, Optional.of(instrument)), value);
  }

  private DeskTerms with(Key key, double value) {
    DeskSetting setting = key.setting();
    Checks.positive(setting.key(), value);
    if (setting == DeskSetting.MAX_ORDERS_PER_SECOND
        && (value > MOST_ORDERS_PER_SECOND || value != Math.rint(value))) {
      throw new InvalidInputException(
          setting.key(),
          "is " + value + "; it must be a whole number from 1 to " + MOST_ORDERS_PER_SECOND);
    }
    if (setting.isDuration() && value > LONGEST_DAYS * Days.SECONDS) {
      throw new InvalidInputException(
          setting.key(),
          ("is " + Days.format(value / Days.SECONDS))
              + ("; it must be at most " + Days.format(LONGEST_DAYS)));
    }
    Map<Key, Double> changed = new LinkedHashMap<>(values);
    changed.put(key, value);
    return new DeskTerms(changed, tracksCarry, tracksVolatility);
  }

  /** Returns these terms with carry estimated from prices, or else left to the host. */
  public DeskTerms withCarryTracking(boolean tracked) {
    return new DeskTerms(values, tracked, tracksVolatility);
  }

  /** Returns these terms with a policy that follows forecasts of volatility, or else the model. */
  public DeskTerms withVolatilityTracking(boolean tracked) {
    return new DeskTerms(values, tracksCarry, tracked);
  }

  /** Returns the value that was set for the whole desk, if one was. */
  public OptionalDouble get(DeskSetting setting) {
    Double value = values.get(new Key(setting, Optional.empty()));
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Returns the value that was set for an instrument, or else for the whole desk, if one was. */
  public OptionalDouble get(DeskSetting setting, String instrument) {
    Double value = values.get(new Key(setting, Optional.of(instrument)));
    return value == null ? get(setting) : OptionalDouble.of(value);
  }

  /** Returns whether the desk estimates carry from prices, as it does by default. */
  public boolean tracksCarry() {
    return tracksCarry;
  }

  /** Returns whether the policy follows forecasts of volatility; by default it does not. */
  public boolean tracksVolatility() {
    return tracksVolatility;
  }

  /** Returns these terms without the values that were set for any other instrument. */
  DeskTerms restrictedTo(List<String> instruments) {
    Map<Key, Double> kept = new LinkedHashMap<>(values);
    kept.keySet().removeIf(key -> !key.instrument().map(instruments::contains).orElse(true));
    return new DeskTerms(kept, tracksCarry, tracksVolatility);
  }

  /** Refuses a value for an instrument to which it does not apply, or that stops all hedging. */
  void check(Model model) {
    for (Key key : values.keySet()) {
      List<String> known = key.setting().instruments(model.dynamics());
      if (key.instrument().isPresent() && !known.contains(key.instrument().get())) {
        throw fault(key.setting(), Checks.unknown("instrument", key.instrument().get(), known));
      }
    }
    for (Hedge hedge : model.hedges()) {
      String name = model.dynamics().instruments().get(hedge.instrument());
      double lot = model.terms(hedge.instrument()).lotSize().orElse(0);
      double size = get(DeskSetting.MAX_ORDER_SIZE, name).orElse(lot);
      if (size < lot) {
        throw fault(
            DeskSetting.MAX_ORDER_SIZE,
            "is " + size + "; it must be at least one lot of " + name + ", which is " + lot);
      }
    }
    int hedges = model.hedges().size();
    double orders = get(DeskSetting.MAX_ORDERS_PER_SECOND).orElse(hedges);
    if (orders < hedges) {
      throw fault(
          DeskSetting.MAX_ORDERS_PER_SECOND,
          "is " + (int) orders + "; it must allow one order for each of the " + hedges + " hedges");
    }
  }

  private static InvalidInputException fault(DeskSetting setting, String message) {
    return new InvalidInputException("desk." + setting.key(), message);
  }
}
