package io.troymm.cli.validate;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.format.TextTable;
import io.troymm.analysis.validation.ValidationFindings;
import io.troymm.cli.output.Table;
import io.troymm.solver.Model;
import java.io.PrintWriter;

/** A validation for the terminal. */
final class ValidationText {
  private ValidationText() {}

  static void print(ValidationFindings findings, PrintWriter out) {
    Model model = findings.model();
    out.println(model.name() + ", risk aversion " + NumberText.plain(model.riskAversion()));
    out.println(findings.headline());
    for (TextTable table : findings.tables()) {
      out.println();
      out.println(table.title());
      Table.of(table).print(out);
    }
  }
}
