package io.troymm.config;

import io.troymm.api.plugin.Plugin;
import io.troymm.api.plugin.TableFormat;
import io.troymm.cost.CostProvider;
import io.troymm.dynamics.DynamicsProvider;
import io.troymm.intensity.KernelProvider;
import io.troymm.solver.SolverProvider;
import java.util.List;

/** A kind of plugin: its interface, and its name in messages. */
record Service<P extends Plugin<?>>(String noun, Class<P> type) {
  static final Service<DynamicsProvider> DYNAMICS =
      new Service<>("dynamics", DynamicsProvider.class);
  static final Service<KernelProvider> KERNEL = new Service<>("kernel", KernelProvider.class);
  static final Service<CostProvider> COST = new Service<>("cost", CostProvider.class);
  static final Service<SolverProvider> SOLVER = new Service<>("solver", SolverProvider.class);
  static final Service<TableFormat> FORMAT = new Service<>("format", TableFormat.class);
  static final List<Service<?>> ALL = List.of(DYNAMICS, KERNEL, COST, SOLVER, FORMAT);

  /** Returns the resource that lists this service's providers on the class path. */
  String listing() {
    return "META-INF/services/" + type.getName();
  }
}
