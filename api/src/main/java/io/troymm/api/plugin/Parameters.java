package io.troymm.api.plugin;

import io.troymm.api.Checks;
import io.troymm.api.Fault;
import io.troymm.api.InvalidInputException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A checked value for every declared parameter of a plugin. Immutable. */
public final class Parameters {
  private final Map<String, Object> values;

  private Parameters(Map<String, Object> values) {
    this.values = Collections.unmodifiableMap(values);
  }

  /**
   * Checks values against their declarations and fills in the defaults.
   *
   * @throws InvalidInputException with every unknown, missing and disallowed value
   */
  public static Parameters of(List<Parameter> declared, Map<String, ?> given) {
    List<Fault> faults = new ArrayList<>();
    List<String> names = new ArrayList<>();
    Map<String, Object> values = new LinkedHashMap<>();
    for (Parameter parameter : declared) {
      String name = parameter.name();
      names.add(name);
      Object value =
          given.containsKey(name) ? given.get(name) : parameter.defaultValue().orElse(null);
      if (value == null) {
        faults.add(new Fault(name, "is missing; it must be " + parameter.allowed()));
        continue;
      }
      try {
        values.put(name, parameter.accept(value));
      } catch (InvalidInputException e) {
        faults.addAll(e.faults());
      }
    }
    for (String name : given.keySet()) {
      if (!names.contains(name)) {
        faults.add(new Fault(name, Checks.unknown("key", name, names)));
      }
    }
    if (!faults.isEmpty()) {
      throw new InvalidInputException(faults);
    }
    return new Parameters(values);
  }

  /** Returns the value of a number. */
  public double number(Parameter parameter) {
    return get(parameter, Double.class);
  }

  /** Returns the value of a list of numbers, in a new array. */
  public double[] numbers(Parameter parameter) {
    List<?> list = get(parameter, List.class);
    double[] numbers = new double[list.size()];
    for (int i = 0; i < numbers.length; i++) {
      numbers[i] = (Double) list.get(i);
    }
    return numbers;
  }

  /** Returns the value of a switch. */
  public boolean flag(Parameter parameter) {
    return get(parameter, Boolean.class);
  }

  /** Returns the value of a choice. */
  public String choice(Parameter parameter) {
    return get(parameter, String.class);
  }

  /** Returns every value by name, in the order of the declarations. */
  public Map<String, Object> toMap() {
    return values;
  }

  private <T> T get(Parameter parameter, Class<T> type) {
    Object value = values.get(parameter.name());
    if (value == null || !type.isInstance(value)) {
      throw new IllegalArgumentException(
          "parameters() does not declare \"" + parameter + "\" as a " + type.getSimpleName());
    }
    return type.cast(value);
  }

  @Override
  public String toString() {
    return values.toString();
  }
}
