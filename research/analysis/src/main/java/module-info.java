import org.jspecify.annotations.NullMarked;

/**
 * Studies, sweeps, the validation gate, and a fit as a model file. Nothing here draws.
 *
 * @since 0.2.0
 */
@NullMarked
module io.troymm.analysis {
  requires static transitive org.jspecify;
  requires transitive io.troymm.calibration;
  requires transitive io.troymm.config;
  requires transitive io.troymm.simulation;
  requires transitive io.troymm.solver.grid;
  requires com.fasterxml.jackson.core;
  requires de.siegmar.fastcsv;
  requires io.troymm.backtest;

  exports io.troymm.analysis;
  exports io.troymm.analysis.backtest to
      io.troymm.cli,
      io.troymm.report;
  exports io.troymm.analysis.detail to
      io.troymm.report;
  exports io.troymm.analysis.fit to
      io.troymm.cli,
      io.troymm.report;
  exports io.troymm.analysis.format to
      io.troymm.cli,
      io.troymm.report;
  exports io.troymm.analysis.performance to
      io.troymm.cli,
      io.troymm.report;
  exports io.troymm.analysis.sampled to
      io.troymm.report;
  exports io.troymm.analysis.study.result to
      io.troymm.cli,
      io.troymm.report;
  exports io.troymm.analysis.underlying to
      io.troymm.cli,
      io.troymm.report;
  exports io.troymm.analysis.validation to
      io.troymm.cli,
      io.troymm.report;
  exports io.troymm.analysis.validation.book to
      io.troymm.cli,
      io.troymm.report;
  exports io.troymm.analysis.warning to
      io.troymm.cli;
}
