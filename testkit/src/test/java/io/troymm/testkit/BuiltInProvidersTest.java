package io.troymm.testkit;

import io.troymm.api.plugin.Plugin;
import io.troymm.cost.CostProvider;
import io.troymm.dynamics.DynamicsProvider;
import io.troymm.intensity.KernelProvider;
import io.troymm.solver.SolverProvider;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.junit.jupiter.api.Nested;

/** Troy's own providers keep the contract that they ask of others. */
class BuiltInProvidersTest {
  static <P extends Plugin<?>> P installed(Class<P> service, String id) {
    return ServiceLoader.load(service).stream()
        .map(ServiceLoader.Provider::get)
        .filter(plugin -> plugin.id().equals(id))
        .findAny()
        .orElseThrow();
  }

  @Nested
  class Brownian extends DynamicsContract {
    @Override
    protected DynamicsProvider provider() {
      return installed(DynamicsProvider.class, "brownian");
    }
  }

  @Nested
  class Ou extends DynamicsContract {
    @Override
    protected DynamicsProvider provider() {
      return installed(DynamicsProvider.class, "ou");
    }
  }

  @Nested
  class NestedOu extends DynamicsContract {
    @Override
    protected DynamicsProvider provider() {
      return installed(DynamicsProvider.class, "nested-ou");
    }

    @Override
    protected List<Map<String, ?>> examples() {
      return List.of(Map.of(), Map.of("filtered", true));
    }
  }

  @Nested
  class Logistic extends KernelContract {
    @Override
    protected KernelProvider provider() {
      return installed(KernelProvider.class, "logistic");
    }
  }

  @Nested
  class Exponential extends KernelContract {
    @Override
    protected KernelProvider provider() {
      return installed(KernelProvider.class, "exponential");
    }
  }

  @Nested
  class LinearQuadratic extends CostContract {
    @Override
    protected CostProvider provider() {
      return installed(CostProvider.class, "linear-quadratic");
    }
  }

  @Nested
  class Power extends CostContract {
    @Override
    protected CostProvider provider() {
      return installed(CostProvider.class, "power");
    }
  }

  @Nested
  class Riccati extends SolverContract {
    @Override
    protected SolverProvider provider() {
      return installed(SolverProvider.class, "riccati");
    }
  }

  @Nested
  class TwoScale extends SolverContract {
    @Override
    protected SolverProvider provider() {
      return installed(SolverProvider.class, "two-scale");
    }
  }

  @Nested
  class RiccatiConsistent extends SolverContract {
    @Override
    protected SolverProvider provider() {
      return installed(SolverProvider.class, "riccati-consistent");
    }
  }

  @Nested
  class Grid extends SolverContract {
    @Override
    protected SolverProvider provider() {
      return installed(SolverProvider.class, "grid");
    }

    @Override
    protected List<Map<String, ?>> examples() {
      return List.of(Map.of("preset", "coarse"));
    }
  }
}
