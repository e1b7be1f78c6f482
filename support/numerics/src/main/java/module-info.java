import org.jspecify.annotations.NullMarked;

/** Matrix exponentials and Riccati flows shared by other modules. Not a public API. */
@NullMarked
module io.troymm.numerics {
  requires static transitive org.jspecify;
  requires transitive ejml.core;
  requires ejml.ddense;
  requires io.troymm.api;

  exports io.troymm.numerics to
      io.troymm.dynamics,
      io.troymm.solver.riccati,
      io.troymm.solver.twoscale;
}
