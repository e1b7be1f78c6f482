import org.jspecify.annotations.NullMarked;

/** Value dates, carry, contract rolls, spikes and dislocations. */
@NullMarked
@SuppressWarnings("module")
module io.troymm.carry {
  requires static transitive org.jspecify;
  requires transitive io.troymm.solver;
  requires com.opengamma.strata.basics;
  // Strata is an automatic module and cannot ask for these itself.
  requires com.google.common;
  requires org.joda.beans;
  requires org.joda.convert;

  exports io.troymm.carry to
      io.troymm.backtest,
      io.troymm.calibration,
      io.troymm.desk;
  exports io.troymm.carry.events;
  exports io.troymm.carry.screening to
      io.troymm.backtest,
      io.troymm.calibration;
}
