package io.troymm.testkit;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.api.Policy;
import io.troymm.api.State;
import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.api.plugin.Plugin;
import io.troymm.api.plugin.Range;
import io.troymm.cost.CostProvider;
import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.DynamicsBuilder;
import io.troymm.dynamics.DynamicsProvider;
import io.troymm.intensity.FillKernel;
import io.troymm.intensity.KernelProvider;
import io.troymm.intensity.LogKernel;
import io.troymm.solver.Demand;
import io.troymm.solver.Feature;
import io.troymm.solver.Model;
import io.troymm.solver.Objective;
import io.troymm.solver.Solver;
import io.troymm.solver.SolverProvider;
import io.troymm.solver.riccati.RiccatiSolver;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import java.util.function.DoubleFunction;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each check fails on a provider with the fault that it looks for, and says what is wrong. */
class BrokenProvidersTest {
  private static final Parameter X =
      Parameter.number("x", "", Range.NON_NEGATIVE, "a number").withTypical(2);

  private static class Stub<T> implements Plugin<T> {
    private final Parameter parameter;
    private final DoubleFunction<T> factory;

    Stub(Parameter parameter, DoubleFunction<T> factory) {
      this.parameter = parameter;
      this.factory = factory;
    }

    @Override
    public String id() {
      return "broken";
    }

    @Override
    public String description() {
      return "a fault made on purpose";
    }

    @Override
    public List<Parameter> parameters() {
      return List.of(parameter);
    }

    @Override
    public T create(Parameters values) {
      return factory.apply(values.number(parameter));
    }
  }

  private static KernelContract kernel(Parameter parameter, DoubleFunction<FillKernel> factory) {
    class Provider extends Stub<FillKernel> implements KernelProvider {
      Provider() {
        super(parameter, factory);
      }
    }
    return new KernelContract() {
      @Override
      protected KernelProvider provider() {
        return new Provider();
      }
    };
  }

  private static KernelContract kernel(FillKernel kernel) {
    return kernel(X, x -> kernel);
  }

  private static CostContract cost(ExecutionCost cost) {
    class Provider extends Stub<ExecutionCost> implements CostProvider {
      Provider() {
        super(X, x -> cost);
      }
    }
    return new CostContract() {
      @Override
      protected CostProvider provider() {
        return new Provider();
      }
    };
  }

  private static DynamicsContract dynamics(DoubleFunction<DynamicsBuilder> factory) {
    class Provider extends Stub<Dynamics> implements DynamicsProvider {
      Provider() {
        super(X, x -> factory.apply(x).build());
      }
    }
    return new DynamicsContract() {
      @Override
      protected DynamicsProvider provider() {
        return new Provider();
      }
    };
  }

  private static SolverContract solver(Solver solver) {
    class Provider extends Stub<Solver> implements SolverProvider {
      Provider() {
        super(X, x -> solver);
      }
    }
    return new SolverContract() {
      @Override
      protected SolverProvider provider() {
        return new Provider();
      }
    };
  }

  private static void fails(ThrowingCallable check, String... message) {
    assertThatThrownBy(check).isInstanceOf(AssertionError.class).hasMessageContainingAll(message);
  }

  @Test
  void faultyDeclarations() {
    fails(
        kernel(Parameter.number("sizes", "", Range.ANY, "h"), FillKernel::exponential)
            ::declaresItself,
        "\"sizes\"",
        "rename");
    fails(
        kernel(Parameter.number("x", "", Range.ANY, "h"), FillKernel::exponential)::fallsToZero,
        "withTypical()");
    fails(
        kernel(X, FillKernel::exponential)::isRegistered,
        "META-INF/services/io.troymm.intensity.KernelProvider");
    fails(kernel(FillKernel.exponential(1))::usesEveryParameter, "changing x changes nothing");
    fails(
        kernel(X, x -> FillKernel.exponential(1 + 1 / (int) x))::fallsToZero,
        "{x=0.0}",
        "narrow the declared range");
  }

  @Test
  void faultyKernels() {
    fails(kernel(d -> Math.exp(-d * d))::fallsToZero, "broken with {x=2.0}", "must not rise");
    fails(kernel(d -> 0.1 + Math.exp(-d))::fallsToZero, "must fall to zero");
    fails(kernel(d -> Math.exp(-Math.sqrt(d)))::fallsToZero, "NaN", "through mid");
    FillKernel twoCrowds =
        d -> 0.7 / (1 + Math.exp(20 * (d - 1))) + 0.3 / (1 + Math.exp(20 * (d - 5)));
    fails(kernel(twoCrowds)::hasOneBestOffset, "two offsets can both be best");

    var mismatched =
        new FillKernel() {
          @Override
          public double probability(double offset) {
            return Math.exp(-offset);
          }

          @Override
          public LogKernel logForm() {
            return FillKernel.exponential(1.5).logForm();
          }
        };
    fails(kernel(mismatched)::closedFormsMatchTheKernel, "logProbability(", "mend the closed form");
    fails(kernel(mismatched)::bestOffsetBeatsASearch, "earns more");
  }

  @Test
  void faultyCosts() {
    fails(cost(v -> 1 + v * v)::isZeroAtRestAndNeverNegative, "L(0) is 1");
    fails(cost(v -> 0.3 * v + 1e-7 * v * v)::isZeroAtRestAndNeverNegative, "also for selling");
    fails(cost(v -> Math.sqrt(Math.abs(v)) + v * v)::isConvex, "must be convex");
    fails(cost(v -> 0.3 * Math.abs(v))::growsFasterThanTheRate, "grow faster");

    var lostItsTwo =
        new ExecutionCost() {
          @Override
          public double cost(double rate) {
            return 1e-7 * rate * rate;
          }

          @Override
          public double optimalRate(double price) {
            return price / 1e-7;
          }
        };
    fails(cost(lostItsTwo)::closedFormsMatchTheCost, "optimalRate(", "should be");
  }

  @Test
  void faultyDynamics() {
    DoubleFunction<DynamicsBuilder> base =
        x -> Dynamics.builder().instrument("spot", 100).factor("a", x).factor("b", 1);

    fails(
        dynamics(x -> base.apply(x).loading("a", "a", 8))::factorsDoNotExplode, "check the signs");
    fails(
        dynamics(
                x ->
                    base.apply(x)
                        .correlation("a", "b", 0.9)
                        .correlation("spot", "a", 0.9)
                        .correlation("spot", "b", -0.9))
            ::factorsDoNotExplode,
        "refuses its own example",
        "positive semidefinite");
    fails(
        dynamics(x -> x > 0 ? base.apply(x).factor("c", x) : base.apply(x))
            ::keepsItsShapeWhileItIsCalibrated,
        "notEstimated()");
  }

  @Test
  void stateThatChanges() {
    double[] shared = new double[1];
    fails(
        kernel(
                X,
                x -> {
                  shared[0] = 1 + x;
                  return d -> Math.exp(-shared[0] * d);
                })
            ::isImmutableAndThreadSafe,
        "the second time");
    var scratch = new AtomicReference<Double>();
    fails(
        cost(
                v -> {
                  scratch.set(v);
                  LockSupport.parkNanos(1000);
                  return 1e-7 * Math.pow(scratch.get(), 2);
                })
            ::isImmutableAndThreadSafe,
        "several");
  }

  /** Quotes wider on the side that would cut its position, and not the same in every call. */
  private record Backwards(Model model) implements Policy {
    @Override
    public State flat() {
      return model.flat();
    }

    @Override
    public double horizon() {
      return model.horizon();
    }

    @Override
    public double offset(double time, double[] state, int flow) {
      return 0.3 + (flow % 2 == 0 ? -1e-4 : 1e-4) * state[0] * (1 - time);
    }

    @Override
    public void controls(double time, double[] state, double[] offsets, double[] rates) {
      Policy.super.controls(0, state, offsets, rates);
    }

    @Override
    public void hedgeRates(double time, double[] state, double[] rates) {
      rates[0] = 0;
    }

    @Override
    public double value(double time, double[] state) {
      return 0;
    }
  }

  @Test
  void faultySolvers() {
    fails(solver(Backwards::new)::leansAgainstItsPosition, "when long, the bid must be farther");
    fails(solver(Backwards::new)::belongsToItsModel, "terminal value");
    fails(solver(Backwards::new)::callsAgree, "controls()");
  }

  @ParameterizedTest
  @EnumSource(Feature.class)
  void aFeatureThatIsDeclaredAndIgnored(Feature feature) {
    Solver boastful =
        new Solver() {
          @Override
          public Policy solve(Model model) {
            return new RiccatiSolver()
                .solve(
                    model.toBuilder()
                        .objective(Objective.EXPONENTIAL_UTILITY)
                        .changeDemands(
                            demand -> new Demand(demand.kernel(), demand.arrivalsPerDay()))
                        .build());
          }

          @Override
          public Set<Feature> features() {
            return Set.of(feature);
          }
        };
    fails(solver(boastful)::knowsTheFeaturesThatItDeclares, "features() declares " + feature);
  }
}
