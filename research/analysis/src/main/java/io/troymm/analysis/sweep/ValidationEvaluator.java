package io.troymm.analysis.sweep;

import io.troymm.analysis.validation.ReferenceSolver;
import io.troymm.analysis.validation.ValidationWarnings;
import io.troymm.analysis.validation.book.BookSimulation;
import io.troymm.analysis.validation.book.BookSimulation.Entry;
import io.troymm.analysis.validation.book.BookValidation;
import io.troymm.analysis.validation.book.BookValidation.CheckedPart;
import io.troymm.api.ComputationException;
import io.troymm.api.Progress;
import io.troymm.simulation.Estimate;
import io.troymm.simulation.Sampling;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.grid.Assessment;
import io.troymm.solver.grid.GridSolver;
import io.troymm.solver.grid.Validation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The figures of {@code troy validate}. The solvers of a case share one optimum.
 *
 * @param sampling the threads, and the paths of a book that is beyond the grid's reach
 */
public record ValidationEvaluator(List<String> solverIds, Sampling sampling)
    implements CaseEvaluator {
  @Override
  public Function<String, SweepRow> prepare(Model model, Function<String, Solver> solvers) {
    GridSolver grid = ReferenceSolver.among(solvers).withThreads(sampling.threads());
    if (BookValidation.isNeeded(model, grid)) {
      BookValidation book = new BookValidation(model, solverIds, solvers, sampling, Progress.NONE);
      return id -> row(book, id);
    }
    Map<String, Solver> judged = new LinkedHashMap<>();
    solverIds.forEach(id -> judged.put(id, solvers.apply(id)));
    Validation validation = Validation.run(model, grid, judged, Progress.NONE);
    return id -> row(validation, id);
  }

  private static SweepRow row(Validation validation, String id) {
    Assessment assessment =
        assessment(validation, id)
            .orElseThrow(() -> missing(id, validation.refusals(), validation.failures()));
    return SweepRow.of(
        id,
        figures(validation, assessment),
        ValidationWarnings.about(validation, List.of(assessment)));
  }

  /** A book's row has none of the plain columns, whose figures are all against an optimum. */
  private static SweepRow row(BookValidation book, String id) {
    BookSimulation whole = book.whole();
    Entry entry =
        whole.solvers().stream()
            .filter(candidate -> candidate.solver().equals(id))
            .findFirst()
            .orElseThrow(() -> missing(id, whole.refusals(), whole.failures()));
    Map<String, Double> numbers = new LinkedHashMap<>();
    put(numbers, "certainty_equivalent", entry.value());
    whole.alone().ifPresent(alone -> put(numbers, "minus_each_alone", entry.minus(alone)));
    put(numbers, "minus_best", entry.minus(whole.best()));
    for (CheckedPart part : book.parts()) {
      String prefix = "part." + part.part().name() + ".";
      assessment(part.validation(), id)
          .map(assessment -> figures(part.validation(), assessment))
          .orElse(Map.of())
          .forEach((column, number) -> numbers.put(prefix + column, number));
    }
    return SweepRow.of(id, numbers, book.warnings(id));
  }

  private static void put(Map<String, Double> numbers, String key, Estimate estimate) {
    numbers.put("whole_book." + key, estimate.value());
    numbers.put("whole_book." + key + "_se", estimate.standardError());
  }

  private static Optional<Assessment> assessment(Validation validation, String id) {
    return validation.assessments().stream().filter(each -> each.solver().equals(id)).findFirst();
  }

  private static ComputationException missing(
      String id, Map<String, String> refusals, Map<String, String> failures) {
    return new ComputationException(refusals.getOrDefault(id, "") + failures.getOrDefault(id, ""));
  }

  private static Map<String, Double> figures(Validation validation, Assessment assessment) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    numbers.put("optimum", validation.optimum().value());
    numbers.put("optimum_error", validation.optimum().error());
    numbers.put("certainty_equivalent", assessment.certaintyEquivalent().value());
    numbers.put("certainty_equivalent_error", assessment.certaintyEquivalent().error());
    numbers.put("claimed_value", assessment.claimedValue());
    numbers.put("loss", assessment.loss());
    numbers.put("loss_error", assessment.lossError());
    numbers.put("max_quote_error_bp", assessment.quoteErrors().max());
    numbers.put("mean_quote_error_bp", assessment.quoteErrors().mean());
    return numbers;
  }
}
