import org.jspecify.annotations.NullMarked;

/**
 * The results of an analysis as HTML pages. Nothing here solves or simulates.
 *
 * @since 0.2.0
 */
@NullMarked
module io.troymm.report {
  requires static transitive org.jspecify;
  requires transitive io.troymm.analysis;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires io.troymm.backtest;

  exports io.troymm.report;
  exports io.troymm.report.page to
      io.troymm.cli;
}
