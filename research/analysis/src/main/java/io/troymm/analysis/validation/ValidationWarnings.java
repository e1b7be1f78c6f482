package io.troymm.analysis.validation;

import io.troymm.solver.grid.Assessment;
import io.troymm.solver.grid.Estimate;
import io.troymm.solver.grid.GridPreset;
import io.troymm.solver.grid.Validation;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/** The reasons not to trust the figures of a validation. */
public final class ValidationWarnings {
  /** An error above this share of the values at stake earns a warning. */
  private static final double ROUGH = 0.05;

  private ValidationWarnings() {}

  /**
   * Returns warnings about the model and its optimum, and about the values of some of the solvers.
   */
  public static List<String> about(Validation validation, List<Assessment> solvers) {
    List<String> warnings = new ArrayList<>(validation.model().warnings());
    Estimate optimum = validation.optimum();
    String remedy = remedy(validation.preset());
    if (optimum.error() > ROUGH * Math.abs(optimum.value())) {
      warnings.add("the optimum's error is over 5% of it" + remedy);
    }
    for (Assessment solver : solvers) {
      validation
          .warnings(solver.solver())
          .forEach(text -> warnings.add(solver.solver() + ": " + text));
      Estimate value = solver.certaintyEquivalent();
      if (value.error() > ROUGH * Math.max(Math.abs(value.value()), Math.abs(optimum.value()))) {
        warnings.add("the error in the value of " + solver.solver() + " is over 5%" + remedy);
      }
      if (-solver.loss() > solver.lossError()) {
        warnings.add(
            solver.solver()
                + " beats the optimum by more than the errors, so they are too small"
                + remedy);
      }
    }
    return warnings;
  }

  /** Returns a sentence for each chosen solver that refused a model, and then each that failed. */
  public static List<String> lacking(
      Predicate<String> chosen, Map<String, String> refusals, Map<String, String> failures) {
    List<String> lines = new ArrayList<>();
    refusals.keySet().stream()
        .filter(chosen)
        .forEach(id -> lines.add(id + " was left out: " + refusals.get(id)));
    failures.keySet().stream()
        .filter(chosen)
        .forEach(id -> lines.add(id + " could not be valued: " + failures.get(id)));
    return lines;
  }

  /** Returns why a gate is not passed if some solvers failed, or if none was valued. */
  public static List<String> unjudged(Collection<String> failed, int valued) {
    return failed.isEmpty() && valued == 0
        ? List.of("no solver took the model, so none is shown to meet the limit")
        : failed.stream().map(id -> id + " has no value, so it does not meet the limit").toList();
  }

  /** Returns the end of a sentence about too large an error; empty if no grid is finer. */
  static String remedy(GridPreset preset) {
    return preset == GridPreset.FINE ? "" : "; try a finer --grid";
  }
}
