import org.jspecify.annotations.NullMarked;

/** The quadratic approximation and its self-consistent variant. */
@NullMarked
module io.troymm.solver.riccati {
  requires static transitive org.jspecify;
  requires transitive io.troymm.solver;
  requires io.troymm.numerics;
  requires ejml.ddense;

  exports io.troymm.solver.riccati;
  exports io.troymm.solver.riccati.system to
      io.troymm.solver.twoscale;

  provides io.troymm.solver.SolverProvider with
      io.troymm.solver.riccati.internal.RiccatiProvider,
      io.troymm.solver.riccati.internal.ConsistentProvider;
}
