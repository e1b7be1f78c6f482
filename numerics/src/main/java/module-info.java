import org.jspecify.annotations.NullMarked;

/** Matrix exponentials and Riccati flows shared by other modules. Not a public API. */
@NullMarked
module io.troymm.numerics {
  requires static transitive org.jspecify;
}
