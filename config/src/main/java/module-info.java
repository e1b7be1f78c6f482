import org.jspecify.annotations.NullMarked;

/** Plugin discovery and the model file. */
@NullMarked
module io.troymm.config {
  requires static transitive org.jspecify;
}
