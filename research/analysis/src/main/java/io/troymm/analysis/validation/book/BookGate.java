package io.troymm.analysis.validation.book;

import io.troymm.analysis.format.EstimateText;
import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.validation.ValidationWarnings;
import io.troymm.analysis.validation.book.BookSimulation.Entry;
import io.troymm.analysis.validation.book.BookValidation.CheckedPart;
import io.troymm.simulation.Estimate;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;

/**
 * How a book's validation stands against a limit on the loss.
 *
 * <p>Each part is judged against its own optimum. The whole book's optimum is at least the value of
 * the best policy that was simulated, so a solver that trails that policy by more than the limit
 * breaks the limit. The converse does not hold: the whole book can fail a solver but not clear it.
 *
 * @param allowance the greatest loss allowed, given the value that it is lost from
 */
public record BookGate(BookValidation book, DoubleUnaryOperator allowance) {
  /** A shortfall in the whole book must pass the limit by so many standard errors. */
  private static final double STANDARD_ERRORS = 2;

  /** What passing shows. */
  public static final String PASSED =
      "The limit is met in every part that was checked, and no solver is shown to trail the best"
          + " policy of the whole book by more. That does not bound the whole book's loss.";

  public double allowedLoss(CheckedPart part) {
    return allowance.applyAsDouble(part.validation().optimum().value());
  }

  /** Returns how far a solver may trail the best policy of the whole book, if there is one. */
  public OptionalDouble allowedShortfall() {
    return book.whole().entries().isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(allowance.applyAsDouble(book.whole().best().value().value()));
  }

  /** Returns a sentence for each solver that does not pass in one part. */
  public List<String> breaches(CheckedPart part) {
    return part.findings().breaches(allowedLoss(part));
  }

  /** Returns a sentence for each reason why the gate is not passed. */
  public List<String> breaches() {
    List<String> lines = new ArrayList<>();
    for (CheckedPart part : book.parts()) {
      breaches(part).forEach(breach -> lines.add(part.part().label() + ": " + breach));
    }
    for (String part : book.unsolvedParts().keySet()) {
      lines.add(part + ": it has no optimum, so no solver is shown to meet the limit");
    }
    if (book.parts().isEmpty() && lines.isEmpty()) {
      lines.add("the grid took no part of the book, so no solver is shown to meet the limit");
    }
    wholeBookBreaches().forEach(breach -> lines.add("whole book: " + breach));
    return lines;
  }

  private List<String> wholeBookBreaches() {
    BookSimulation whole = book.whole();
    List<String> lines = new ArrayList<>();
    for (Entry solver : whole.solvers()) {
      Estimate shortfall = whole.best().minus(solver);
      double allowed = allowedShortfall().orElseThrow();
      if (shortfall.value() - STANDARD_ERRORS * shortfall.standardError() > allowed) {
        lines.add(
            "%s trails %s by %s bp*%s, so it loses more than the limit of %s"
                .formatted(
                    solver.label(),
                    whole.best().label(),
                    String.join(" +/- ", EstimateText.cells(shortfall, 1)),
                    book.model().unit(),
                    NumberText.significant(allowed, 3)));
      }
    }
    lines.addAll(ValidationWarnings.unjudged(whole.failures().keySet(), whole.solvers().size()));
    return lines;
  }
}
