import org.jspecify.annotations.NullMarked;

/** Execution costs and their Hamiltonians. */
@NullMarked
module io.troymm.cost {
  requires static transitive org.jspecify;
}
