import org.jspecify.annotations.NullMarked;

/** The model composed from dynamics, kernels and costs; the solver SPI; greedy controls. */
@NullMarked
module io.troymm.solver {
  requires static transitive org.jspecify;
  requires transitive io.troymm.api;
  requires transitive io.troymm.cost;
  requires transitive io.troymm.dynamics;
  requires transitive io.troymm.intensity;

  exports io.troymm.solver;
  exports io.troymm.solver.contract to
      io.troymm.analysis,
      io.troymm.desk,
      io.troymm.guice,
      io.troymm.solver.grid,
      io.troymm.testkit;
  exports io.troymm.solver.internal to
      io.troymm.analysis,
      io.troymm.solver.grid,
      io.troymm.solver.riccati,
      io.troymm.solver.twoscale;
}
