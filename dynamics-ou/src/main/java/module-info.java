import org.jspecify.annotations.NullMarked;

/** The {@code ou} dynamics plugin. */
@NullMarked
module io.troymm.dynamics.ou {
  requires static transitive org.jspecify;
  requires transitive io.troymm.dynamics;

  exports io.troymm.dynamics.ou;

  provides io.troymm.dynamics.DynamicsProvider with
      io.troymm.dynamics.ou.internal.OuProvider;
}
