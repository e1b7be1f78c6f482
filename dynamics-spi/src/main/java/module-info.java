import org.jspecify.annotations.NullMarked;

/** Price dynamics as an affine Gaussian system, with its exact transition and Kalman filter. */
@NullMarked
module io.troymm.dynamics {
  requires static transitive org.jspecify;
  requires transitive io.troymm.api;
  requires io.troymm.numerics;
  requires ejml.ddense;

  exports io.troymm.dynamics;

  provides io.troymm.dynamics.DynamicsProvider with
      io.troymm.dynamics.internal.BrownianProvider;
}
