import org.jspecify.annotations.NullMarked;

/** The ou dynamics plugin. */
@NullMarked
module io.troymm.dynamics.ou {
  requires static transitive org.jspecify;
}
