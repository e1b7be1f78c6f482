import org.jspecify.annotations.NullMarked;

/**
 * The vocabulary: state, policy, quotes, plugin parameters and errors.
 *
 * <p>Throughout Troy, prices and offsets are in basis points (bp) of the reference price,
 * quantities in the instrument's unit, and time in days.
 */
@NullMarked
module io.troymm.api {
  requires static transitive org.jspecify;

  exports io.troymm.api;
  exports io.troymm.api.plugin;
  exports io.troymm.api.internal to
      io.troymm.analysis,
      io.troymm.cli,
      io.troymm.config,
      io.troymm.dealer,
      io.troymm.marketdata,
      io.troymm.report;
}
