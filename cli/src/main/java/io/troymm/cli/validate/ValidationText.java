package io.troymm.cli.validate;

import io.troymm.cli.output.Numbers;
import io.troymm.cli.output.Table;
import io.troymm.cli.validate.Findings.Tabulation;
import io.troymm.solver.Model;
import java.io.PrintWriter;

/** A validation for the terminal. */
final class ValidationText {
  private ValidationText() {}

  static void print(Findings findings, PrintWriter out) {
    Model model = findings.model();
    out.println(model.name() + ", risk aversion " + Numbers.plain(model.riskAversion()));
    out.println(findings.headline());
    for (Tabulation tabulation : findings.tables()) {
      out.println();
      out.println(tabulation.title());
      Table table =
          new Table(tabulation.nameColumns(), tabulation.headings().toArray(String[]::new));
      if (!tabulation.units().isEmpty()) {
        table.row(tabulation.units().toArray(String[]::new));
      }
      tabulation.rows().forEach(row -> table.row(row.toArray(String[]::new)));
      table.print(out);
    }
  }
}
