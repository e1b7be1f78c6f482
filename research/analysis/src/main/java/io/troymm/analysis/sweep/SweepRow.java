package io.troymm.analysis.sweep;

import io.troymm.analysis.format.Csv;
import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.solver.Objective;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What one solver gave in one case. No text in it has a line break.
 *
 * @param reason why it failed; empty if it did not
 * @param figures the numbers, as their cells, by column
 */
public record SweepRow(String solver, String reason, String warnings, Map<String, String> figures) {
  public SweepRow {
    solver = oneLine(solver);
    reason = oneLine(reason);
    warnings = oneLine(warnings);
  }

  static SweepRow of(String solver, Map<String, Double> numbers, List<String> warnings) {
    Map<String, String> figures = new LinkedHashMap<>();
    numbers.forEach((column, number) -> figures.put(oneLine(column), Csv.number(number)));
    return new SweepRow(solver, "", String.join("; ", warnings), figures);
  }

  static SweepRow failed(String solver, RuntimeException failure) {
    return new SweepRow(solver, reason(failure), "", Map.of());
  }

  /** Returns a failure in words. A varied value enters a model as {@code --set} would put it. */
  static String reason(RuntimeException failure) {
    boolean expected =
        failure instanceof InvalidInputException || failure instanceof ComputationException;
    String reason = expected ? String.valueOf(failure.getMessage()) : failure.toString();
    return reason.replace("--set: ", "");
  }

  /** Returns this row with a column that names its objective, unless that is the default. */
  SweepRow under(Objective objective) {
    if (objective == Objective.EXPONENTIAL_UTILITY) {
      return this;
    }
    Map<String, String> named = new LinkedHashMap<>(figures);
    named.put("objective", objective.id());
    return new SweepRow(solver, reason, warnings, named);
  }

  boolean hasFailed() {
    return !reason.isEmpty();
  }

  private static String oneLine(String text) {
    return text.replaceAll("\\R+", "; ");
  }
}
