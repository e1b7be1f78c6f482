package io.troymm.cli.calibrate;

import io.troymm.analysis.fit.FittedMarkouts;
import io.troymm.analysis.fit.MarkoutTables;
import io.troymm.analysis.format.TextTable;
import io.troymm.calibration.markout.MarkoutFit;
import io.troymm.cli.output.Table;
import java.io.PrintWriter;

/** Measured markouts on the terminal. */
final class MarkoutText {
  private MarkoutText() {}

  /** Prints what was read and the estimates, without the warnings. */
  static void print(FittedMarkouts markouts, PrintWriter out) {
    out.println();
    markouts.log().account().summary().forEach(out::println);
    for (MarkoutFit fit : markouts.fits().values()) {
      out.println();
      out.println(MarkoutTables.method(fit));
      for (MarkoutFit.Tier tier : fit.tiers()) {
        TextTable table = MarkoutTables.levels(tier);
        out.println();
        out.println(table.title());
        Table.of(table).print(out);
        out.println("  " + MarkoutTables.settling(fit, tier));
      }
    }
  }
}
