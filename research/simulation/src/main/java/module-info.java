import org.jspecify.annotations.NullMarked;

/** Monte Carlo valuation of policies. */
@NullMarked
@SuppressWarnings("module") // The backtest is built later.
module io.troymm.simulation {
  requires static transitive org.jspecify;
  requires transitive io.troymm.solver;
  requires transitive io.troymm.desk;

  exports io.troymm.simulation;
  exports io.troymm.simulation.engine to
      io.troymm.backtest;
}
