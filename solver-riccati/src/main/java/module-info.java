import org.jspecify.annotations.NullMarked;

/** The quadratic approximation and its self-consistent variant. */
@NullMarked
module io.troymm.solver.riccati {
  requires static transitive org.jspecify;
}
