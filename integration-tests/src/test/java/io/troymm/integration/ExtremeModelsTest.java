package io.troymm.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.ComputationException;
import io.troymm.api.Policy;
import io.troymm.api.State;
import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.nestedou.NestedOu;
import io.troymm.dynamics.ou.Ou;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.simulation.Estimate;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import io.troymm.solver.riccati.ConsistentRiccatiSolver;
import io.troymm.solver.twoscale.TwoScaleSolver;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** What two-scale's policy is worth in the corners, by Monte Carlo of the last hour at most. */
class ExtremeModelsTest {
  private static final double SECOND = 1.0 / 86_400;
  private static final double HOUR = 1.0 / 24;

  /** The paths of one corner add up to at most this many days. */
  private static final double SIMULATED_DAYS = 6;

  static List<Arguments> thePapersObjective() {
    return corners(new double[] {3e-4, HOUR});
  }

  static List<Arguments> otherObjectives() {
    return corners(
        new double[][] {
          {3e-4, 365}, {1e-8, SECOND}, {1e-8, 365}, {1, SECOND}, {0.01, 1}, {1, HOUR}, {1, 365}
        });
  }

  private static List<Arguments> corners(double[]... objectives) {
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

    List<Arguments> models = new ArrayList<>();
    for (double[] objective : objectives) {
      changes.forEach(
          (name, change) -> {
            ModelBuilder gold = Models.gold(objective[0]).toBuilder().horizonDays(objective[1]);
            models.add(Arguments.of(name, objective[0], objective[1], change.apply(gold).build()));
          });
    }
    return models;
  }

  @ParameterizedTest(name = "{0}, risk aversion {1}, {2} days")
  @MethodSource("thePapersObjective")
  void itEarnsWhatItClaimsAndNoLessThanTheConsistentSolver(
      String name, double riskAversion, double days, Model model) {
    Policy policy = new TwoScaleSolver().solve(model);
    double length = Math.min(days, HOUR);
    State start = model.flat().withTime(days - length);
    int paths = (int) Math.min(5000, SIMULATED_DAYS / length);
    Simulation simulation = Simulation.of(model, Sampling.of(paths, 1)).from(start);
    Estimate worth = simulation.run(policy).certaintyEquivalent();
    Estimate gain =
        worth.minus(
            simulation.run(new ConsistentRiccatiSolver().solve(model)).certaintyEquivalent());

    assertThat(worth.value()).isPositive();
    // The meshes of a year resolve its last hour less well, as the manual says.
    double shortfall = days > 1 ? 0.04 : 0.01;
    assertThat(gain.value()).isGreaterThan(-3 * gain.standardError() - shortfall * worth.value());
    if (policy.warnings(start).isEmpty()) {
      assertThat(policy.value(start))
          .isCloseTo(worth.value(), within(0.1 * worth.value() + 3 * worth.standardError()));
    }
    assertFiniteUpToAMillionOunces(policy);
  }

  /**
   * Two kinds of corner are beyond the solver, which must then say so: a risk aversion at which one
   * trade of the smallest size costs more than a day earns, and a riskless arbitrage over days.
   */
  @Tag("slow")
  @ParameterizedTest(name = "{0}, risk aversion {1}, {2} days")
  @MethodSource("otherObjectives")
  void itDoesSoUnderOtherObjectivesOrDisownsItsPolicy(
      String name, double riskAversion, double days, Model model) {
    boolean arbitrage = name.equals("perfect correlation") && riskAversion > 1e-8 && days >= 1;
    if (riskAversion < 1 && !arbitrage) {
      itEarnsWhatItClaimsAndNoLessThanTheConsistentSolver(name, riskAversion, days, model);
      return;
    }
    Policy policy;
    try {
      policy = new TwoScaleSolver().solve(model);
    } catch (ComputationException refused) {
      assertThat(refused).hasMessageContaining("before the horizon");
      return;
    }
    assertThat(policy.warnings(model.flat()))
        .anyMatch(warning -> warning.contains("policy and value are not to be trusted"));
    assertFiniteUpToAMillionOunces(policy);
  }

  private static void assertFiniteUpToAMillionOunces(Policy policy) {
    State base = policy.flat().withPosition("futures", -700).withFactor("efp", 3);
    for (double share : new double[] {0, 0.7, 1}) {
      for (double position : new double[] {-1e6, -3000, 0, 3000, 1e6}) {
        State state = base.withTime(share * policy.horizon()).withPosition("spot", position);
        assertThat(policy.decide(state).quotes())
            .allSatisfy(quote -> assertThat(quote.spread()).isFinite());
        assertThat(policy.value(state)).isFinite();
      }
    }
  }
}
