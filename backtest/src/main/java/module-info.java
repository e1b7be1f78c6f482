import org.jspecify.annotations.NullMarked;

/** Recorded prices and simulated clients through the live engine. */
@NullMarked
module io.troymm.backtest {
  requires static transitive org.jspecify;
}
