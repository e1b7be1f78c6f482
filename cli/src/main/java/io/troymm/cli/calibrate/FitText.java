package io.troymm.cli.calibrate;

import io.troymm.analysis.fit.BookFit;
import io.troymm.analysis.fit.CorrelationTables;
import io.troymm.analysis.fit.FitTables;
import io.troymm.analysis.fit.PriceFit;
import io.troymm.analysis.format.TextTable;
import io.troymm.cli.output.Table;
import java.io.PrintWriter;

/** A fit on the terminal. */
final class FitText {
  private FitText() {}

  static void print(BookFit fit, PrintWriter out) {
    fit.parts()
        .forEach(
            (underlying, part) -> {
              if (underlying.isInBook()) {
                out.println("== " + underlying.name() + " ==");
              }
              print(part, out);
              if (underlying.isInBook()) {
                out.println();
              }
            });
    if (fit.isBook()) {
      print(CorrelationTables.table(fit.correlations()), out);
    }
  }

  private static void print(PriceFit fit, PrintWriter out) {
    fit.data().summary().forEach(out::println);
    if (fit.hasBasis()) {
      out.println();
    }
    FitTables.screening(fit).forEach(table -> print(table, out));
    for (TextTable table : FitTables.results(fit)) {
      out.println();
      print(table, out);
    }
  }

  private static void print(TextTable table, PrintWriter out) {
    out.println(table.title());
    if (!table.rows().isEmpty()) {
      Table.of(table).print(out);
    }
  }
}
