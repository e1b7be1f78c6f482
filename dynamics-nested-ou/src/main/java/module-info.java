import org.jspecify.annotations.NullMarked;

/** The {@code nested-ou} dynamics plugin. */
@NullMarked
module io.troymm.dynamics.nestedou {
  requires static transitive org.jspecify;
  requires transitive io.troymm.dynamics;

  exports io.troymm.dynamics.nestedou;

  provides io.troymm.dynamics.DynamicsProvider with
      io.troymm.dynamics.nestedou.internal.NestedOuProvider;
}
