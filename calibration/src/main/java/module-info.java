import org.jspecify.annotations.NullMarked;

/** Estimates of dynamics and client flow from prices and quote logs. */
@NullMarked
module io.troymm.calibration {
  requires static transitive org.jspecify;
}
