import org.jspecify.annotations.NullMarked;

/** Value dates, carry, contract rolls, spikes and dislocations. It exports only to Troy. */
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
}
