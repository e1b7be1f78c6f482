import org.jspecify.annotations.NullMarked;

/** The nested-ou dynamics plugin. */
@NullMarked
module io.troymm.dynamics.nestedou {
  requires static transitive org.jspecify;
}
