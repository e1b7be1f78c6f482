import org.jspecify.annotations.NullMarked;

/** Plugin discovery and the model file. */
@NullMarked
module io.troymm.config {
  requires static transitive org.jspecify;
  requires transitive io.troymm.solver;
  requires org.slf4j;
  requires org.tomlj;

  exports io.troymm.config;

  uses io.troymm.api.plugin.TableFormat;
  uses io.troymm.cost.CostProvider;
  uses io.troymm.dynamics.DynamicsProvider;
  uses io.troymm.intensity.KernelProvider;
  uses io.troymm.solver.SolverProvider;
}
