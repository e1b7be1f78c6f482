import org.jspecify.annotations.NullMarked;

/** Contract tests for plugin authors. */
@NullMarked
module io.troymm.testkit {
  requires static transitive org.jspecify;
  requires transitive io.troymm.solver;
  requires transitive org.junit.jupiter.api;

  exports io.troymm.testkit;

  uses io.troymm.cost.CostProvider;
  uses io.troymm.dynamics.DynamicsProvider;
  uses io.troymm.intensity.KernelProvider;
  uses io.troymm.solver.SolverProvider;
}
