package io.troymm.api.plugin;

import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** The declaration of one parameter of a plugin. Immutable. */
public final class Parameter {
  /** What a parameter holds. Later releases may add kinds. */
  public enum Kind {
    /** A {@code Double}. */
    NUMBER,
    /** A {@code List<Double>}. */
    NUMBERS,
    /** A {@code Boolean}. */
    FLAG,
    /** A {@code String}, one of the parameter's choices. */
    CHOICE
  }

  private record Shape(
      String name, Kind kind, String unit, Range range, List<String> choices, String help) {}

  private final Shape shape;
  private final @Nullable Object defaultValue;
  private final OptionalDouble typical;
  private final boolean estimated;

  private Parameter(
      Shape shape, @Nullable Object defaultValue, OptionalDouble typical, boolean estimated) {
    this.shape = shape;
    this.defaultValue = defaultValue;
    this.typical = typical;
    this.estimated = estimated;
  }

  private Parameter(Shape shape, @Nullable Object defaultValue) {
    this(shape, defaultValue, OptionalDouble.empty(), shape.kind() == Kind.NUMBER);
  }

  /** Declares a number, which is required unless it is given a default. */
  public static Parameter number(String name, String unit, Range range, String help) {
    return new Parameter(new Shape(name, Kind.NUMBER, unit, range, List.of(), help), null);
  }

  /** Declares a list of numbers, each within the range, that is empty by default. */
  public static Parameter numbers(String name, String unit, Range range, String help) {
    return new Parameter(new Shape(name, Kind.NUMBERS, unit, range, List.of(), help), List.of());
  }

  /** Declares a switch that is off by default. */
  public static Parameter flag(String name, String help) {
    return new Parameter(new Shape(name, Kind.FLAG, "", Range.ANY, List.of(), help), false);
  }

  /** Declares one word out of several, which is required unless it is given a default. */
  public static Parameter choice(String name, List<String> choices, String help) {
    return new Parameter(
        new Shape(name, Kind.CHOICE, "", Range.ANY, List.copyOf(choices), help), null);
  }

  /** Returns this parameter, made optional. */
  public Parameter withDefault(Object value) {
    return new Parameter(shape, accept(value), typical, estimated);
  }

  /** Returns this parameter with a plausible value, from which a calibration can start. */
  public Parameter withTypical(double value) {
    return new Parameter(shape, defaultValue, OptionalDouble.of(check(value)), estimated);
  }

  /** Returns this parameter, marked as one that a calibration leaves as it is. */
  public Parameter notEstimated() {
    return new Parameter(shape, defaultValue, typical, false);
  }

  /** Returns the key in a model file. */
  public String name() {
    return shape.name();
  }

  /** Returns what the parameter holds. */
  public Kind kind() {
    return shape.kind();
  }

  /** Returns the unit, or an empty string for a pure number. */
  public String unit() {
    return shape.unit();
  }

  /** Returns the numbers allowed. */
  public Range range() {
    return shape.range();
  }

  /** Returns one line of help. */
  public String help() {
    return shape.help();
  }

  /** Returns the value taken when none is given; empty for a required parameter. */
  public Optional<Object> defaultValue() {
    return Optional.ofNullable(defaultValue);
  }

  /** Returns a plausible value, if one was declared. */
  public OptionalDouble typical() {
    return typical;
  }

  /** Returns whether a calibration estimates this parameter. */
  public boolean isEstimated() {
    return estimated;
  }

  /** Returns what is allowed, in words, such as "a number above 0". */
  public String allowed() {
    boolean any = range().equals(Range.ANY);
    return switch (kind()) {
      case NUMBER -> any ? "a finite number" : "a number, " + range();
      case NUMBERS -> "a list of numbers, each " + range();
      case FLAG -> "true or false";
      case CHOICE -> "one of " + String.join(", ", shape.choices());
    };
  }

  /** Returns a number if it is within the range. For typed factories. */
  public double check(double value) {
    if (!range().contains(value)) {
      throw refusal(value);
    }
    return value;
  }

  /** Returns a value in the form that its {@link Kind} names, if it is allowed. */
  public Object accept(Object value) {
    if (kind() == Kind.NUMBER && value instanceof Number number) {
      return check(number.doubleValue());
    }
    if (kind() == Kind.NUMBERS && value instanceof double[] array) {
      return accept(Arrays.stream(array).boxed().toList());
    }
    if (kind() == Kind.NUMBERS && value instanceof List<?> list) {
      List<Double> numbers = new ArrayList<>();
      for (Object entry : list) {
        if (!(entry instanceof Number number && range().contains(number.doubleValue()))) {
          throw refusal(value);
        }
        numbers.add(number.doubleValue());
      }
      return List.copyOf(numbers);
    }
    if (kind() == Kind.CHOICE && value instanceof String word) {
      if (!shape.choices().contains(word)) {
        throw new InvalidInputException(name(), Checks.unknown("choice", word, shape.choices()));
      }
      return word;
    }
    if (kind() == Kind.FLAG && value instanceof Boolean) {
      return value;
    }
    throw refusal(value);
  }

  private InvalidInputException refusal(Object value) {
    String seen = value instanceof String ? "the text \"" + value + "\"" : value.toString();
    String in = unit().isEmpty() ? "" : ", in " + unit();
    return new InvalidInputException(name(), "is " + seen + "; it must be " + allowed() + in);
  }

  @Override
  public String toString() {
    return name();
  }
}
