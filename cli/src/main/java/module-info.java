import org.jspecify.annotations.NullMarked;

/** The troy command. */
@NullMarked
module io.troymm.cli {
  requires static transitive org.jspecify;
}
