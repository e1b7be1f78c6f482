package io.troymm.testkit;

import static io.troymm.testkit.Verdicts.require;

import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.api.plugin.Plugin;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.opentest4j.AssertionFailedError;

/** What a plugin creates from its author's examples and from values near them. */
final class Cases<T> {
  record Case<T>(Map<String, Object> values, T created) {}

  private final Plugin<T> plugin;
  private final List<Map<String, ?>> examples;
  private final boolean calibrated;

  Cases(Plugin<T> plugin, List<Map<String, ?>> examples, boolean calibrated) {
    require(!examples.isEmpty(), "examples() is empty, so nothing would be checked");
    this.plugin = plugin;
    this.examples = examples;
    this.calibrated = calibrated;
  }

  List<Parameter> estimated() {
    return plugin.parameters().stream()
        .filter(parameter -> calibrated && parameter.isEstimated())
        .toList();
  }

  List<Case<T>> examples() {
    List<Case<T>> cases = new ArrayList<>();
    for (Map<String, ?> example : examples) {
      Map<String, Object> values = new HashMap<>(example);
      for (Parameter parameter : plugin.parameters()) {
        if (parameter.defaultValue().isEmpty()) {
          parameter.typical().ifPresent(typical -> values.putIfAbsent(parameter.name(), typical));
          require(
              values.containsKey(parameter.name()),
              "there is no value to try for ",
              parameter,
              "; declare one with withTypical(), or give one in examples()");
        }
      }
      try {
        cases.add(create(values));
      } catch (InvalidInputException e) {
        throw new AssertionFailedError(
            plugin.id() + " refuses its own example " + values + ": " + e.getMessage(), e);
      }
    }
    return cases;
  }

  List<Case<T>> all() {
    List<Case<T>> cases = new ArrayList<>();
    for (Case<T> example : examples()) {
      cases.add(example);
      estimated().forEach(parameter -> cases.addAll(neighbours(example, parameter)));
    }
    return cases;
  }

  /** Halves and doubles one parameter, and puts it at each bound that its range includes. */
  List<Case<T>> neighbours(Case<T> example, Parameter parameter) {
    double value = Parameters.of(plugin.parameters(), example.values()).number(parameter);
    double[] moves = {
      value == 0 ? -0.25 : value / 2,
      value == 0 ? 0.25 : value * 2,
      parameter.range().lower(),
      parameter.range().upper()
    };
    List<Case<T>> cases = new ArrayList<>();
    for (double moved : moves) {
      if (moved != value && parameter.range().contains(moved)) {
        Map<String, Object> values = new HashMap<>(example.values());
        values.put(parameter.name(), moved);
        tryCreate(values).ifPresent(cases::add);
      }
    }
    return cases;
  }

  /** A plugin may refuse values that are each in range and do not go together. */
  private Optional<Case<T>> tryCreate(Map<String, Object> values) {
    try {
      return Optional.of(create(values));
    } catch (InvalidInputException refused) {
      return Optional.empty();
    }
  }

  private Case<T> create(Map<String, Object> values) {
    Parameters parameters = Parameters.of(plugin.parameters(), values);
    try {
      return new Case<>(parameters.toMap(), plugin.create(parameters));
    } catch (InvalidInputException refused) {
      throw refused;
    } catch (RuntimeException e) {
      throw new AssertionFailedError(
          plugin.id()
              + " fails on "
              + parameters
              + " with "
              + e
              + "; narrow the declared range, or refuse the values with InvalidInputException",
          e);
    }
  }
}
