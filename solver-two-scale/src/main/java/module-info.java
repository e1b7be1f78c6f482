import org.jspecify.annotations.NullMarked;

/** A near-optimal policy in milliseconds. */
@NullMarked
module io.troymm.solver.twoscale {
  requires static transitive org.jspecify;
}
