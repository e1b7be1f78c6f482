package io.troymm.cli.command;

import io.troymm.api.Checks;
import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads numbers from the arguments of options. Errors name the option. */
public final class Arguments {
  private Arguments() {}

  /** Reads arguments of the form NAME=NUMBER, where the names are known ones of some kind. */
  public static Map<String, Double> named(
      String option, List<String> assignments, String kind, List<String> known) {
    Map<String, Double> values = new LinkedHashMap<>();
    for (String assignment : assignments) {
      int equals = assignment.lastIndexOf('=');
      if (equals < 0) {
        throw new InvalidInputException(
            option, "is \"" + assignment + "\"; write NAME=NUMBER, with a name out of " + known);
      }
      String name = assignment.substring(0, equals).strip();
      if (!known.contains(name)) {
        throw new InvalidInputException(option, Checks.unknown(kind, name, known));
      }
      if (values.put(name, number(option + " " + name, assignment.substring(equals + 1))) != null) {
        throw new InvalidInputException(option, name + " is given twice");
      }
    }
    return values;
  }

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
