import org.jspecify.annotations.NullMarked;

/** Execution costs and their Hamiltonians. */
@NullMarked
module io.troymm.cost {
  requires static transitive org.jspecify;
  requires transitive io.troymm.api;

  exports io.troymm.cost;

  provides io.troymm.cost.CostProvider with
      io.troymm.cost.internal.LinearQuadraticProvider,
      io.troymm.cost.internal.PowerProvider;
}
