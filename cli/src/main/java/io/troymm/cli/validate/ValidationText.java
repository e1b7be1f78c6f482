package io.troymm.cli.validate;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.format.TextTable;
import io.troymm.analysis.validation.ValidationFindings;
import io.troymm.analysis.validation.book.BookFindings;
import io.troymm.cli.output.Table;
import io.troymm.solver.Model;
import java.io.PrintWriter;
import java.util.List;

/** A validation for the terminal. */
final class ValidationText {
  private ValidationText() {}

  static void print(ValidationFindings findings, PrintWriter out) {
    print(findings.model(), List.of(findings.headline()), findings.tables(), out);
  }

  static void print(BookFindings findings, PrintWriter out) {
    List<TextTable> tables = List.of(findings.parts(), findings.whole());
    print(findings.book().model(), findings.summary(), tables, out);
  }

  private static void print(
      Model model, List<String> summary, List<TextTable> tables, PrintWriter out) {
    out.println(model.name() + ", risk aversion " + NumberText.plain(model.riskAversion()));
    summary.forEach(out::println);
    for (TextTable table : tables) {
      out.println();
      out.println(table.title());
      Table.of(table).print(out);
    }
  }
}
