import org.jspecify.annotations.NullMarked;

/** Finite differences for the full HJB equation, and the value of any policy. */
@NullMarked
module io.troymm.solver.grid {
  requires static transitive org.jspecify;
}
