package io.troymm.analysis.validation.book;

import io.troymm.analysis.validation.ReferenceSolver;
import io.troymm.analysis.validation.ValidationFindings;
import io.troymm.analysis.validation.ValidationWarnings;
import io.troymm.analysis.warning.PolicyWarnings;
import io.troymm.api.ComputationException;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Progress;
import io.troymm.simulation.Sampling;
import io.troymm.solver.Model;
import io.troymm.solver.Solver;
import io.troymm.solver.grid.Assessment;
import io.troymm.solver.grid.GridPreset;
import io.troymm.solver.grid.GridSolver;
import io.troymm.solver.grid.Validation;
import io.troymm.solver.internal.Books;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;

/** A book's parts against their optima, and the whole book by Monte Carlo. Immutable. */
public final class BookValidation {
  /** A part, and how the solvers did on it. */
  public record CheckedPart(BookPart part, ValidationFindings findings) {
    public Validation validation() {
      return findings.validation();
    }
  }

  private final Model model;
  private final GridPreset preset;
  private final Map<String, Solver> solvers = new LinkedHashMap<>();
  private final List<CheckedPart> parts = new ArrayList<>();
  private final Map<String, String> unsolvedParts = new LinkedHashMap<>();
  private final List<String> omissions;
  private final BookSimulation whole;

  /**
   * Validates a book. A part or a solver that fails does not stop the others.
   *
   * @param solverIds the solvers to judge
   * @param installed gives a solver by its id, or throws {@link InvalidInputException}
   * @param sampling the whole book's paths, and the threads of the grid too
   */
  public BookValidation(
      Model book,
      List<String> solverIds,
      Function<String, Solver> installed,
      Sampling sampling,
      Progress progress) {
    GridSolver grid = ReferenceSolver.among(installed).withThreads(sampling.threads());
    model = book;
    preset = grid.preset();
    solverIds.forEach(id -> solvers.put(id, installed.apply(id)));
    PartSelection selection = new PartSelection(book, grid);
    omissions = selection.omissions();
    int stages = selection.parts().size() + 1;
    int stage = 1;
    for (BookPart part : selection.parts()) {
      check(part, grid, staged(progress, stage++, stages, part.name()));
    }
    Progress last = staged(progress, stage, stages, "whole book");
    whole = new BookSimulation(book, solverIds, installed, sampling, last);
  }

  /** Returns whether a model has several underlyings, and the grid cannot take it whole. */
  public static boolean isNeeded(Model model, GridSolver grid) {
    return Books.underlyings(model).size() > 1 && grid.refusal(model).isPresent();
  }

  private static Progress staged(Progress progress, int stage, int stages, String name) {
    return (task, fraction) ->
        progress.report("[%d/%d] %s: %s".formatted(stage, stages, name, task), fraction);
  }

  private void check(BookPart part, GridSolver grid, Progress progress) {
    try {
      Validation validation = Validation.run(part.model(), grid, solvers, progress);
      parts.add(new CheckedPart(part, new ValidationFindings(validation)));
    } catch (ComputationException | InvalidInputException e) {
      if (Thread.currentThread().isInterrupted()) {
        throw e;
      }
      unsolvedParts.put(part.label(), String.valueOf(e.getMessage()));
    }
  }

  public Model model() {
    return model;
  }

  /** Returns how fine the parts' grids were. */
  public GridPreset preset() {
    return preset;
  }

  /** Returns the parts whose optimum was found: the underlyings, and then the pairs. */
  public List<CheckedPart> parts() {
    return Collections.unmodifiableList(parts);
  }

  /** Returns, by a part's label, why the grid did not find its optimum. */
  public Map<String, String> unsolvedParts() {
    return Collections.unmodifiableMap(unsolvedParts);
  }

  /** Returns a sentence for each thing that was not sent to the grid. */
  public List<String> omissions() {
    return omissions;
  }

  public BookSimulation whole() {
    return whole;
  }

  /** Returns whether a part has no optimum, or a policy has no value in a part or in the book. */
  public boolean hasFailures() {
    return !unsolvedParts.isEmpty()
        || !whole.failures().isEmpty()
        || parts.stream().anyMatch(part -> !part.validation().failures().isEmpty());
  }

  /** Returns the reasons to doubt any figure, and what was not checked. */
  public List<String> warnings() {
    Set<String> warnings = new LinkedHashSet<>();
    solvers.keySet().forEach(id -> warnings.addAll(warnings(id)));
    return List.copyOf(warnings);
  }

  /** Returns those that bear on one solver. */
  public List<String> warnings(String solver) {
    List<String> warnings = new ArrayList<>(model.warnings());
    warnings.addAll(
        PolicyWarnings.ofSolver(solver, Objects.requireNonNull(solvers.get(solver)), model));
    warnings.addAll(omissions);
    unsolvedParts.forEach((part, why) -> warnings.add(part + ": no optimum was found: " + why));
    for (CheckedPart checked : parts) {
      Validation validation = checked.validation();
      List<Assessment> own =
          validation.assessments().stream().filter(each -> each.solver().equals(solver)).toList();
      List<String> doubts = new ArrayList<>(ValidationWarnings.about(validation, own));
      doubts.removeAll(warnings);
      doubts.addAll(
          ValidationWarnings.lacking(solver::equals, validation.refusals(), validation.failures()));
      if (checked.part().isApproximate()) {
        doubts.add("its terminal penalties and permanent impact only approximate the book's");
      }
      doubts.forEach(doubt -> warnings.add(checked.part().label() + ": " + doubt));
    }
    List<String> doubts = new ArrayList<>(whole.warnings(solver));
    doubts.addAll(ValidationWarnings.lacking(solver::equals, whole.refusals(), whole.failures()));
    doubts.forEach(doubt -> warnings.add("whole book: " + doubt));
    return warnings;
  }
}
