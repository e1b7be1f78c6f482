package io.troymm.solver;

import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.intensity.FillKernel;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;

class ModelWarningsTest {
  private static final FillKernel KERNEL = FillKernel.logistic(-1, 5);
  private static final ExecutionCost COST = ExecutionCost.linearQuadratic(0.3, 5e-8);
  private static final FillKernel TWO_CROWDS =
      d -> 0.7 / (1 + Math.exp(20 * (d - 1))) + 0.3 / (1 + Math.exp(20 * (d - 5)));

  private static Model model(FillKernel bid, FillKernel ask, ExecutionCost cost) {
    return Model.builder()
        .dynamics(Dynamics.builder().instrument("spot", 100).build())
        .riskAversion(3e-4)
        .horizonDays(1)
        .tier(new Tier("retail", "spot", List.of(100.0), Demand.of(bid, 500), Demand.of(ask, 500)))
        .hedge("spot", cost, 5e-8)
        .build();
  }

  private static List<String> ofKernel(FillKernel kernel) {
    return model(kernel, kernel, COST).warnings();
  }

  private static List<String> ofCost(ExecutionCost cost) {
    return model(KERNEL, KERNEL, cost).warnings();
  }

  @Test
  void aFaultyKernelGetsOneSentenceThatNamesItsTier() {
    assertThat(ofKernel(TWO_CROWDS))
        .singleElement()
        .asString()
        .contains("The kernel of tier \"retail\"", "two offsets can both be best");
    FillKernel bell = d -> Math.exp(-d * d);
    assertThat(model(KERNEL, bell, COST).warnings())
        .singleElement()
        .asString()
        .contains("The ask kernel of tier \"retail\"", "must not rise");
  }

  @Test
  void aFaultyCostGetsOneSentenceThatNamesItsHedge() {
    ExecutionCost volumeDiscount = v -> 3 * Math.pow(Math.abs(v), 0.9) + 5e-8 * v * v;
    assertThat(ofCost(volumeDiscount))
        .singleElement()
        .asString()
        .contains("The cost of hedge \"spot\"", "must be convex");
    ExecutionCost cancelling = v -> Math.exp(Math.abs(v)) - 1 - Math.abs(v);
    assertThat(ofCost(cancelling)).singleElement().asString().contains("the first unit costs -1");
    ExecutionCost linear = v -> 0.3 * Math.abs(v);
    assertThat(model(TWO_CROWDS, TWO_CROWDS, linear).warnings())
        .hasSize(2)
        .last()
        .asString()
        .contains("must grow faster");
  }

  @Test
  void aPluginThatThrowsIsAWarningToo() {
    ExecutionCost table = v -> new double[] {0, 1}[(int) Math.abs(v)];
    assertThat(ofCost(table)).singleElement().asString().contains("IndexOutOfBounds");
  }

  @Test
  void theChecksRunOnceAndOnlyWhenAsked() {
    AtomicInteger calls = new AtomicInteger();
    ExecutionCost counted =
        v -> {
          calls.incrementAndGet();
          return COST.cost(v);
        };
    Model model = model(KERNEL, KERNEL, counted);
    assertThat(calls).hasValue(0);
    assertThat(model.warnings()).isEmpty();
    assertThat(calls.getAndSet(0)).isPositive();
    assertThat(model.warnings()).isEmpty();
    assertThat(calls).hasValue(0);
  }

  @Test
  void soundKernelsRaiseNoAlarmOnAnyScale() {
    Map<String, FillKernel> shapes = new LinkedHashMap<>();
    shapes.put("logistic", x -> 1 / (1 + Math.exp(x)));
    shapes.put("tanh", x -> (1 - Math.tanh(x / 2)) / 2);
    shapes.put("one less a logistic", x -> 1 - 1 / (1 + Math.exp(-x)));
    shapes.put("exponential", x -> Math.exp(-x));
    shapes.put("capped exponential", x -> Math.min(1, Math.exp(-x)));
    shapes.put("Gompertz", x -> Math.exp(-Math.exp(x / 4)));
    shapes.put("Gumbel", x -> 1 - Math.exp(-Math.exp(-x)));
    shapes.put("half a bell", x -> x < 0 ? 1 : Math.exp(-x * x / 8));
    shapes.put("power tail", x -> 1 / (1 + Math.pow(Math.max(x, 0), 3)));
    List<String> alarms = new ArrayList<>();
    shapes.forEach(
        (name, shape) -> {
          for (double alpha : new double[] {-30, -8, -3, -0.8, 0, 2, 6}) {
            for (double beta : new double[] {0.003, 0.2, 1, 5, 37, 1000}) {
              FillKernel kernel = d -> shape.probability(alpha + beta * d);
              ofKernel(kernel).forEach(w -> alarms.add(name + List.of(alpha, beta) + w));
            }
          }
        });
    assertThat(alarms).isEmpty();
  }

  @Test
  void soundCostsRaiseNoAlarmOnAnyScale() {
    Map<String, ExecutionCost> shapes = new LinkedHashMap<>();
    shapes.put("flat", x -> Math.pow(Math.abs(x), 1.1));
    shapes.put("steep", x -> Math.pow(Math.abs(x), 6));
    shapes.put("cosh", x -> Math.cosh(x) - 1);
    shapes.put("entropy", x -> Math.expm1(Math.abs(x)) - Math.abs(x));
    shapes.put("capped", x -> Math.abs(x) > 1 ? Double.POSITIVE_INFINITY : x * x);
    shapes.put("kinked", x -> x * x + Math.max(0, Math.abs(x) - 0.1));
    shapes.put("dearer to sell", x -> x > 0 ? x * x : 3 * x * x - 0.2 * x);
    List<String> alarms = new ArrayList<>();
    shapes.forEach(
        (name, shape) -> {
          for (double psi : new double[] {0, 0.3, 20}) {
            for (double depth : new double[] {10, 1e4, 1e7, 1e10}) {
              ExecutionCost cost = v -> psi * Math.abs(v) + depth * shape.cost(v / depth);
              ofCost(cost).forEach(w -> alarms.add(name + List.of(psi, depth) + w));
            }
          }
        });
    assertThat(alarms).isEmpty();
  }
}
