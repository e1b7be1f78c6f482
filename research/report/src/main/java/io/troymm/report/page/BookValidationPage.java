package io.troymm.report.page;

import io.troymm.analysis.format.TextTable;
import io.troymm.analysis.validation.PolicySampler;
import io.troymm.analysis.validation.book.BookFindings;
import io.troymm.analysis.validation.book.BookGate;
import io.troymm.analysis.validation.book.BookSimulation.Entry;
import io.troymm.analysis.validation.book.BookValidation;
import io.troymm.analysis.validation.book.BookValidation.CheckedPart;
import io.troymm.report.html.Chart;
import io.troymm.report.html.ChartAxis;
import io.troymm.report.html.Page;
import io.troymm.report.html.Series;
import java.util.List;
import java.util.Optional;

/** The validation of a book that is beyond the grid's reach, as one HTML page. */
public final class BookValidationPage {
  private BookValidationPage() {}

  /** Returns the document, with the result of any gate at its top. */
  public static String html(BookValidation book, Optional<BookGate> gate) {
    BookFindings findings = new BookFindings(book);
    Page page = new Page("Validation of " + book.model().name());
    page.section("Verdict").note(ValidationPage.typeset(String.join(" ", findings.summary())));
    List<String> breaches = gate.map(BookGate::breaches).orElse(List.of());
    breaches.forEach(breach -> page.warning(ValidationPage.typeset(breach)));
    if (gate.isPresent() && breaches.isEmpty()) {
      page.note(BookGate.PASSED);
    }
    book.warnings().forEach(page::warning);

    page.section("The parts, against their optima")
        .note(
            "Each solver solves the part as a model of its own. With its basis fixed, a futures is"
                + " the same risk as its spot, so the two are one position that both markets hedge."
                + " The parts' values do not add up to the book's.");
    addTitled(page, findings.parts());

    page.section("The whole book, not against an optimum")
        .note(
            "Every policy meets the same prices and clients, so the differences are paired and"
                + " have their own standard errors (s.e.). \"Each alone\" is solved as if the"
                + " underlyings were uncorrelated, and valued in the real book.");
    addTitled(page, findings.whole());
    if (!book.whole().entries().isEmpty()) {
      page.figure(worth(book));
    }
    book.parts().forEach(part -> addPart(page, part));
    return page.html();
  }

  private static Chart worth(BookValidation book) {
    List<Entry> entries = book.whole().entries();
    double[] values = entries.stream().mapToDouble(entry -> entry.value().value()).toArray();
    double[] errors =
        entries.stream().mapToDouble(entry -> entry.value().standardError()).toArray();
    return new Chart(
            "What each policy is worth in the whole book; the optimum is not known",
            ChartAxis.categories("Policy", entries.stream().map(Entry::label).toList()),
            ChartAxis.linear(book.model().objective().valueTitle(), "bp·" + book.model().unit()))
        .add(Series.bars("worth", values).errors(errors))
        .wide();
  }

  private static void addPart(Page page, CheckedPart part) {
    page.section(part.part().label())
        .note(
            "This part only, against its own optimum. "
                + ValidationPage.typeset(part.findings().headline()));
    part.findings().tables().forEach(table -> addTitled(page, table));
    page.note("The charts are at time 0, with every other position flat.");
    PolicyCharts.addFigures(
        page, part.part().model(), PolicySampler.profiles(part.validation()).get(0));
  }

  private static void addTitled(Page page, TextTable table) {
    ValidationPage.add(page.note(ValidationPage.typeset(table.title()) + "."), table);
  }
}
