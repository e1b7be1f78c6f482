package io.troymm.analysis.format;

import io.troymm.api.Checks;
import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import java.math.BigDecimal;

/** Reads numbers and durations as people type them. Errors name the option. */
public final class OptionValues {
  private OptionValues() {}

  /** Reads a plain decimal number. Java's own parser would also take "NaN" and "1d". */
  public static double number(String option, String text) {
    try {
      return Checks.finite(option, new BigDecimal(text.strip()).doubleValue());
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          option + ": is \"" + text + "\"; it must be a finite number, like -1500 or 2055.91", e);
    }
  }

  /** Reads a duration such as 30m, in days. */
  public static double days(String option, String text) {
    try {
      return Days.parse(text);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(option + ": " + e.getMessage(), e);
    }
  }
}
