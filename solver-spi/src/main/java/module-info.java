import org.jspecify.annotations.NullMarked;

/** The composed model, the solver SPI and greedy controls. */
@NullMarked
module io.troymm.solver {
  requires static transitive org.jspecify;
}
