import org.jspecify.annotations.NullMarked;

/** A near-optimal policy in milliseconds. */
@NullMarked
module io.troymm.solver.twoscale {
  requires static transitive org.jspecify;
  requires transitive io.troymm.solver;
  requires io.troymm.numerics;
  requires io.troymm.solver.riccati;

  exports io.troymm.solver.twoscale;

  provides io.troymm.solver.SolverProvider with
      io.troymm.solver.twoscale.internal.TwoScaleProvider;
}
