package io.troymm.analysis.sweep;

import io.troymm.analysis.validation.ReferenceSolver;
import io.troymm.analysis.validation.ValidationWarnings;
import io.troymm.api.ComputationException;
import io.troymm.api.Progress;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.grid.Assessment;
import io.troymm.solver.grid.GridSolver;
import io.troymm.solver.grid.Validation;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The figures of {@code troy validate}. The solvers of a case share one optimum. */
public record ValidationEvaluator(List<String> solverIds, int threads) implements CaseEvaluator {
  @Override
  public Function<String, SweepRow> prepare(Model model, Function<String, Solver> solvers) {
    GridSolver grid = ReferenceSolver.among(solvers).withThreads(threads);
    Map<String, Solver> judged = new LinkedHashMap<>();
    solverIds.forEach(id -> judged.put(id, solvers.apply(id)));
    Validation validation = Validation.run(model, grid, judged, Progress.NONE);
    return id -> row(validation, id);
  }

  private static SweepRow row(Validation validation, String id) {
    Assessment assessment =
        validation.assessments().stream()
            .filter(candidate -> candidate.solver().equals(id))
            .findFirst()
            .orElseThrow(
                () ->
                    new ComputationException(
                        validation.refusals().getOrDefault(id, "")
                            + validation.failures().getOrDefault(id, "")));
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
    return SweepRow.of(id, numbers, ValidationWarnings.about(validation, List.of(assessment)));
  }
}
