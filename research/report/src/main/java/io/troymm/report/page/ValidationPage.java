package io.troymm.report.page;

import io.troymm.analysis.format.TextTable;
import io.troymm.analysis.validation.PolicyProfile;
import io.troymm.analysis.validation.ValidationFindings;
import io.troymm.report.html.Chart;
import io.troymm.report.html.ChartAxis;
import io.troymm.report.html.Page;
import io.troymm.report.html.Series;
import io.troymm.solver.grid.Assessment;
import io.troymm.solver.grid.Validation;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A validation as one HTML page. */
public final class ValidationPage {
  private ValidationPage() {}

  /** Returns the document, with the sentences of a gate that was not passed at its top. */
  public static String html(
      ValidationFindings findings, List<PolicyProfile> profiles, List<String> breaches) {
    Page page = new Page("Validation of " + findings.model().name());
    page.section("Verdict").note(typeset(findings.headline()));
    breaches.forEach(breach -> page.warning(typeset(breach)));
    findings.warnings().forEach(page::warning);
    List<TextTable> tables = findings.tables();
    add(page, tables.get(0));
    page.figure(worth(findings.validation()));
    profiles.forEach(profile -> PolicyCharts.add(page, findings.model(), profile));
    for (TextTable table : tables.subList(1, tables.size())) {
      add(page.section(typeset(table.title())), table);
    }
    return page.html();
  }

  private static Chart worth(Validation validation) {
    List<String> names = new ArrayList<>(List.of(ValidationFindings.OPTIMUM));
    double[] worth = new double[validation.assessments().size() + 1];
    double[] claimed = new double[worth.length];
    worth[0] = validation.optimum().value();
    claimed[0] = Double.NaN;
    for (Assessment solver : validation.assessments()) {
      worth[names.size()] = solver.certaintyEquivalent().value();
      claimed[names.size()] = solver.claimedValue();
      names.add(solver.solver());
    }
    return new Chart(
            "What each policy is worth, and what its solver claims",
            ChartAxis.categories("Policy", names),
            ChartAxis.linear(
                validation.model().objective().valueTitle(), "bp·" + validation.model().unit()))
        .add(Series.bars("worth", worth))
        .add(Series.bars("claimed", claimed))
        .wide();
  }

  static void add(Page page, TextTable table) {
    List<String> headings =
        IntStream.range(0, table.headings().size())
            .mapToObj(
                i ->
                    table.units().isEmpty() || table.units().get(i).isEmpty()
                        ? table.headings().get(i)
                        : table.headings().get(i) + " (" + typeset(table.units().get(i)) + ")")
            .toList();
    page.table(headings, table.rows());
  }

  static String typeset(String ascii) {
    return ascii.replace("bp*", "bp·").replace("+/-", "±");
  }
}
