package io.troymm.cli.command;

import io.troymm.analysis.format.OptionValues;
import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the arguments of options that give numbers by name. Errors name the option. */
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
      if (values.put(
              name, OptionValues.number(option + " " + name, assignment.substring(equals + 1)))
          != null) {
        throw new InvalidInputException(option, name + " is given twice");
      }
    }
    return values;
  }
}
