package io.troymm.solver.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.nestedou.NestedOu;
import io.troymm.dynamics.ou.Ou;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.intensity.QuoteHamiltonian.Expansion;
import io.troymm.solver.Demand;
import io.troymm.solver.Flow;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import io.troymm.solver.Objective;
import io.troymm.solver.Tier;
import io.troymm.solver.grid.scheme.Quoting;
import io.troymm.solver.riccati.RiccatiSolver;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * With quadratic Hamiltonians the Riccati solution is exact, so every term of the equation can be
 * checked against a solver that shares no numerics with the grid.
 */
class QuadraticHamiltoniansTest {
  private static final Demand CLIENTS = Demand.of(FillKernel.logistic(-0.8, 5), 2000, 1000);
  private static final List<Double> SIZES = List.of(100.0, 400.0);

  private static ModelBuilder desk() {
    return Models.gold().toBuilder()
        .tier(new Tier("default", "spot", SIZES, CLIENTS, CLIENTS))
        .hedge("spot", ExecutionCost.linearQuadratic(0, 7e-8))
        .hedge("futures", ExecutionCost.linearQuadratic(0, 3e-8));
  }

  static Stream<Named<Model>> models() {
    Demand fewer = Demand.of(FillKernel.exponential(4), 500, 700);
    Dynamics twoMetals =
        Dynamics.builder()
            .instrument("spot", 140)
            .instrument("futures", 200)
            .correlation("spot", "futures", 0.7)
            .drift("futures", 300)
            .build();
    return Stream.of(
        Named.of("correlated", desk().dynamics(Ou.of(140, 5, 8, 0.5, 2)).build()),
        Named.of("spot only", desk().withoutHedge("futures").build()),
        Named.of(
            "sides differ",
            desk().tier(new Tier("default", "spot", SIZES, CLIENTS, fewer)).build()),
        Named.of(
            "clients in both",
            desk().tier(new Tier("more", "futures", SIZES, fewer, fewer)).build()),
        Named.of(
            "penalty and impact",
            desk()
                .terminalPenalty("futures", 2e-5)
                .impact("spot", "spot", 2e-5)
                .impact("futures", "spot", 2e-5)
                .build()),
        Named.of(
            "markouts that differ by side and instrument",
            desk()
                .dynamics(Ou.of(140, 5, 8, 0.5, 2))
                .tier(new Tier("default", "spot", SIZES, CLIENTS.withMarkouts(0.05, 0.1), fewer))
                .tier(new Tier("more", "futures", SIZES, fewer, fewer.withMarkouts(0.03)))
                .build()),
        Named.of(
            "running penalty",
            desk()
                .dynamics(Ou.of(140, 15, 8, 0.5, 2))
                .objective(Objective.RUNNING_PENALTY)
                .build()),
        Named.of(
            "two metals with markouts",
            desk()
                .dynamics(twoMetals)
                .terms("futures", InstrumentTerms.of("oz", 1000))
                .tier(new Tier("more", "futures", SIZES, fewer, fewer))
                .changeDemands(demand -> demand.withMarkouts(0.04, 0.1))
                .build()),
        Named.of(
            "two metals",
            desk()
                .dynamics(twoMetals)
                .terms("futures", InstrumentTerms.of("oz", 1000))
                .tier(new Tier("more", "futures", SIZES, fewer, fewer))
                .build()));
  }

  @ParameterizedTest
  @MethodSource("models")
  void theGridReturnsTheRiccatiSolution(Model model) {
    assertMeetsRiccati(model);
  }

  @Test
  @Tag("slow")
  void soItDoesWithAHiddenMean() {
    NestedOu nested =
        NestedOu.builder(140, 5, 8).mean(8, 0.7).longRunMean(-2).correlation("spot", "efp", 0.3);
    assertMeetsRiccati(desk().dynamics(nested.filtered(true).build()).build());
    assertMeetsRiccati(
        desk().dynamics(nested.filtered(false).correlation("efp", "mean", 0.25).build()).build());
  }

  @Test
  void whatIsLeftIsOfSecondOrderOrBetter() {
    Model model = desk().withoutHedge("futures").build();
    double ratio = (value(model, 2) - exact(model)) / (value(model, 4) - exact(model));
    assertThat(Math.log(ratio) / Math.log(2)).isGreaterThan(1.7);
  }

  private static void assertMeetsRiccati(Model model) {
    double extrapolated = (4 * value(model, 2) - value(model, 1)) / 3;
    assertThat(extrapolated).isCloseTo(exact(model), withinPercentage(0.1));
  }

  private static double exact(Model model) {
    return new RiccatiSolver().solve(model).value(model.flat());
  }

  private static double value(Model model, double resolution) {
    Quoting quadratic =
        (f, line, gain, earnings, slope) -> {
          Flow flow = model.flows().get(f);
          Expansion h = flow.hamiltonian().atZero();
          for (int i = 0; i < gain.length; i++) {
            double p = -gain[i] / flow.weightedSize();
            earnings[i] +=
                flow.weightedSize()
                    * flow.arrivalsPerDay()
                    * (h.value() + p * (h.slope() + p * h.curvature() / 2));
            slope[i] = -flow.arrivalsPerDay() * (h.slope() + p * h.curvature());
          }
        };
    return Meshes.value(model, quadratic, resolution);
  }
}
