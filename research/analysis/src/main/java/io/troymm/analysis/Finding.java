package io.troymm.analysis;

import io.troymm.analysis.format.NumberText;
import java.util.OptionalDouble;

/**
 * One number that a study found. Immutable.
 *
 * @since 0.2.0
 */
public final class Finding {
  private final String name;
  private final double value;
  private final OptionalDouble standardError;
  private final String unit;

  Finding(String name, double value, OptionalDouble standardError, String unit) {
    this.name = name;
    this.value = value;
    this.standardError = standardError;
    this.unit = unit;
  }

  /** Returns what was measured, in words, such as "Time to shed half of the net position". */
  public String name() {
    return name;
  }

  /** Returns the number; empty if what was looked for does not happen. */
  public OptionalDouble value() {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /** Returns its Monte Carlo standard error, where one was measured. */
  public OptionalDouble standardError() {
    return standardError;
  }

  /** Returns the unit of the number and of its error. */
  public String unit() {
    return unit;
  }

  /** Returns a line for people, whose form may change. */
  @Override
  public String toString() {
    if (Double.isNaN(value)) {
      return name + ": not reached";
    }
    String error =
        standardError.isPresent()
            ? " +/- " + NumberText.significant(standardError.getAsDouble(), 2)
            : "";
    return (name + ": " + NumberText.significant(value, 3) + error + " " + unit).stripTrailing();
  }
}
