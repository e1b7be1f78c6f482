import org.jspecify.annotations.NullMarked;

/** The vocabulary: state, policy, quotes, plugin parameters and errors. */
@NullMarked
module io.troymm.api {
  requires static transitive org.jspecify;
}
