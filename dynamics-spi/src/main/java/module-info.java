import org.jspecify.annotations.NullMarked;

/** Price dynamics as an affine Gaussian system, with its transition and Kalman filter. */
@NullMarked
module io.troymm.dynamics {
  requires static transitive org.jspecify;
}
