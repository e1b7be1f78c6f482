import org.jspecify.annotations.NullMarked;

/** Finite differences for the full HJB equation, and the value of any policy. */
@NullMarked
module io.troymm.solver.grid {
  requires static transitive org.jspecify;
  requires transitive io.troymm.solver;
  requires org.slf4j;

  exports io.troymm.solver.grid;

  provides io.troymm.solver.SolverProvider with
      io.troymm.solver.grid.internal.GridProvider;
}
