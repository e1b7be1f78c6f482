import org.jspecify.annotations.NullMarked;

/** Estimates of dynamics and client flow from prices and quote logs. */
@NullMarked
module io.troymm.calibration {
  requires static transitive org.jspecify;
  requires transitive io.troymm.carry;
  requires transitive io.troymm.dynamics;
  requires transitive io.troymm.intensity;
  requires transitive io.troymm.marketdata;
  requires hipparchus.core;

  exports io.troymm.calibration;
  exports io.troymm.calibration.flow;
  exports io.troymm.calibration.markout;
}
