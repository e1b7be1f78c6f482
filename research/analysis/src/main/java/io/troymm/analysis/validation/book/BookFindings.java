package io.troymm.analysis.validation.book;

import io.troymm.analysis.format.EstimateText;
import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.format.TextTable;
import io.troymm.analysis.validation.ValidationFindings;
import io.troymm.analysis.validation.book.BookSimulation.Entry;
import io.troymm.analysis.validation.book.BookValidation.CheckedPart;
import io.troymm.api.Days;
import io.troymm.simulation.Sampling;
import io.troymm.solver.Model;
import io.troymm.solver.grid.Assessment;
import io.troymm.solver.grid.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A book's validation in words and tables, for the terminal and the page. The text is ASCII. */
public record BookFindings(BookValidation book) {
  /** Returns what the figures are measured against, and the main one, in a few sentences. */
  public List<String> summary() {
    Model model = book.model();
    List<String> lines = new ArrayList<>();
    lines.add(
        "This book is beyond the grid's reach, so neither its optimum nor an upper bound is known.");
    lines.add("Its parts are checked against their own optima, and the whole book by Monte Carlo.");
    if (!book.whole().entries().isEmpty()) {
      Entry best = book.whole().best();
      lines.add(
          "Over %s from a flat book, the best policy tried is %s, at %s bp*%s (%s %s)."
              .formatted(
                  Days.format(model.horizon()),
                  best.label(),
                  String.join(" +/- ", EstimateText.cells(best.value(), 1)),
                  model.unit(),
                  NumberText.significant(model.inCurrency(best.value().value()), 3),
                  model.currency()));
    }
    return lines;
  }

  /** Returns each solver's policy for each part, beside that part's optimum. */
  public TextTable parts() {
    List<List<String>> rows = new ArrayList<>();
    for (CheckedPart part : book.parts()) {
      ValidationFindings findings = part.findings();
      Estimate optimum = part.validation().optimum();
      rows.add(
          List.of(
              part.part().label(),
              ValidationFindings.OPTIMUM,
              findings.amount(optimum.value()),
              NumberText.significant(optimum.error(), 2),
              "",
              ""));
      for (Assessment solver : part.validation().assessments()) {
        rows.add(
            List.of(
                "",
                solver.solver(),
                findings.amount(solver.certaintyEquivalent().value()),
                NumberText.significant(solver.certaintyEquivalent().error(), 2),
                findings.percentOfOptimum(solver),
                findings.amount(solver.loss())));
      }
    }
    String unit = "bp*" + book.model().unit();
    return new TextTable(
        "Against an optimum: the %s of each part, on the %s grid"
            .formatted(book.model().objective().valueName(), book.preset().id()),
        2,
        List.of("part", "policy", "worth", "error", "of optimum", "loss"),
        List.of("", "", unit, unit, "%", unit),
        rows);
  }

  /** Returns each policy of the whole book, and its paired differences from two others. */
  public TextTable whole() {
    BookSimulation whole = book.whole();
    List<List<String>> rows = new ArrayList<>();
    for (Entry entry : whole.entries()) {
      List<String> row = new ArrayList<>(List.of(entry.label()));
      row.addAll(EstimateText.cells(entry.value(), 1));
      row.addAll(difference(entry, whole.alone()));
      row.addAll(difference(entry, Optional.of(whole.best())));
      rows.add(row);
    }
    Sampling sampling = whole.sampling();
    String unit = "bp*" + book.model().unit();
    return new TextTable(
        "Not against an optimum: the %s of the whole book, on %s common paths, seed %d"
            .formatted(
                book.model().objective().valueName(),
                NumberText.fixed((double) sampling.paths(), 0),
                sampling.seed()),
        1,
        List.of("policy", "worth", "s.e.", "less each alone", "s.e.", "less the best", "s.e."),
        List.of("", unit, unit, unit, unit, unit, unit),
        rows);
  }

  private static List<String> difference(Entry entry, Optional<Entry> other) {
    return other
        .filter(each -> !each.equals(entry))
        .map(each -> EstimateText.cells(entry.minus(each), 1))
        .orElse(List.of("", ""));
  }
}
