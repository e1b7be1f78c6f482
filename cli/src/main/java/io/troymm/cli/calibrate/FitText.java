package io.troymm.cli.calibrate;

import io.troymm.cli.calibrate.FitTables.Block;
import io.troymm.cli.output.Table;
import java.io.PrintWriter;

/** A fit on the terminal. */
final class FitText {
  private FitText() {}

  static void print(PriceFit fit, PrintWriter out) {
    fit.data().summary().forEach(out::println);
    if (fit.hasBasis()) {
      out.println();
    }
    FitTables.screening(fit).forEach(block -> print(block, out));
    for (Block block : FitTables.results(fit)) {
      out.println();
      print(block, out);
    }
  }

  private static void print(Block block, PrintWriter out) {
    out.println(block.caption());
    if (!block.rows().isEmpty()) {
      Table table = new Table(block.wordColumns(), block.headings().toArray(String[]::new));
      block.rows().forEach(row -> table.row(row.toArray(String[]::new)));
      table.print(out);
    }
  }
}
