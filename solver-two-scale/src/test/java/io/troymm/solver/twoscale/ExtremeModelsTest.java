package io.troymm.solver.twoscale;

import static io.troymm.solver.twoscale.TwoScaleSolverTest.offsets;
import static io.troymm.solver.twoscale.TwoScaleSolverTest.rates;
import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.api.Policy;
import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.nestedou.NestedOu;
import io.troymm.dynamics.ou.Ou;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ExtremeModelsTest {
  private static final double SECOND = 1.0 / 86_400;

  static List<Arguments> models() {
    Map<String, UnaryOperator<ModelBuilder>> changes = new TreeMap<>();
    changes.put("gold", model -> model);
    changes.put("a basis that never moves", model -> model.dynamics(Ou.of(140, 0, 0)));
    changes.put("a basis with no noise", model -> model.dynamics(Ou.of(140, 0, 8)));
    changes.put("perfect correlation", model -> model.dynamics(Ou.of(140, 5, 8, 1, -1)));
    changes.put(
        "three levels",
        model -> model.dynamics(NestedOu.builder(140, 5, 8).mean(5, 0).mean(1, 0.1).build()));
    changes.put("no futures", model -> model.withoutHedge("futures"));
    changes.put("no spot hedge", model -> model.withoutHedge("spot"));
    changes.put("a penalty on spot alone", model -> model.terminalPenalty("spot", 1e-3));
    changes.put(
        "a power cost", model -> model.hedge("futures", ExecutionCost.power(0.2, 5e-5, 1.5)));
    changes.put(
        "an exponential kernel",
        model -> model.tier(Models.goldTier("default", "spot", FillKernel.exponential(5))));
    double[][] objectives = {
      {3e-4, 1.0 / 24},
      {3e-4, 365},
      {1e-8, SECOND},
      {1e-8, 365},
      {1, SECOND},
      {0.01, 1}
    };
    List<Arguments> models = new ArrayList<>();
    for (double[] objective : objectives) {
      changes.forEach(
          (name, change) -> {
            ModelBuilder gold = Models.gold(objective[0]).toBuilder().horizonDays(objective[1]);
            models.add(Arguments.of(name, objective[0], objective[1], change.apply(gold).build()));
          });
    }
    // This averse for this long, a model with no spot hedge or no basis risk can fail to solve.
    models.add(Arguments.of("gold", 1, 365, Models.gold(1).toBuilder().horizonDays(365).build()));
    models.add(Arguments.of("gold", 1, 1.0 / 24, Models.gold(1)));
    return models;
  }

  @ParameterizedTest(name = "{0}, risk aversion {1}, {2} days")
  @MethodSource("models")
  void controlsAreFiniteAndMonotoneUpToAMillionOunces(
      String name, double riskAversion, double days, Model model) {
    Policy policy = new TwoScaleSolver().solve(model);
    double[] x = model.flat().withPosition("futures", -700).withFactor("efp", 3).toVector();
    for (double time : new double[] {0, 0.7 * days, days}) {
      for (int step = -12; step < 12; step++) {
        x[0] = position(step);
        double[] before = offsets(policy, time, x);
        double rateBefore = rates(policy, time, x)[0];
        x[0] = position(step + 1);
        double[] after = offsets(policy, time, x);
        for (int flow = 0; flow < 12; flow++) {
          double rise = model.flows().get(flow).side().sign() * (after[flow] - before[flow]);
          assertThat(rise).isFinite().isGreaterThan(-1e-7 * (1 + Math.abs(after[flow])));
        }
        assertThat(rates(policy, time, x)[0] - rateBefore)
            .isLessThanOrEqualTo(1e-9 * Math.abs(rateBefore));
        assertThat(policy.value(time, x)).isFinite();
      }
    }
  }

  private static double position(int step) {
    return 1e6 * Math.sinh(step) / Math.sinh(12);
  }
}
