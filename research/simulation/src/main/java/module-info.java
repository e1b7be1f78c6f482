import org.jspecify.annotations.NullMarked;

/** Monte Carlo valuation of policies. */
@NullMarked
module io.troymm.simulation {
  requires static transitive org.jspecify;
  requires transitive io.troymm.solver;

  exports io.troymm.simulation;
}
