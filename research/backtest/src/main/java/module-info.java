import org.jspecify.annotations.NullMarked;

/** Recorded prices and simulated clients through the live engine. */
@NullMarked
module io.troymm.backtest {
  requires static transitive org.jspecify;
  requires transitive io.troymm.carry;
  requires transitive io.troymm.marketdata;
  requires transitive io.troymm.simulation;

  exports io.troymm.backtest;
}
