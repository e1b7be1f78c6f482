package io.troymm.integration;

import static org.assertj.core.api.Assertions.assertThat;

import io.troymm.api.Policy;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.fixtures.Models;
import io.troymm.simulation.Estimate;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import io.troymm.solver.grid.GridPreset;
import io.troymm.solver.grid.GridSolver;
import io.troymm.solver.internal.Books;
import io.troymm.solver.riccati.ConsistentRiccatiSolver;
import io.troymm.solver.twoscale.TwoScaleSolver;
import java.util.List;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What two-scale is worth on a book, judged by the grid and by Monte Carlo. */
@Tag("slow")
class BookSolverTest {
  private static final TwoScaleSolver SOLVER = new TwoScaleSolver();

  @ParameterizedTest
  @CsvSource({"3e-4,0.99", "1e-3,0.975"})
  void itIsNearTheOptimumOnTwoMetals(double riskAversion, double share) {
    assertThat(share(Models.twoMetals(riskAversion, 0.75), GridPreset.STANDARD))
        .isGreaterThan(share);
  }

  static List<Named<ModelBuilder>> variants() {
    Dynamics dynamics = twoMetals().build().dynamics();
    return List.of(
        Named.of(
            "power costs",
            twoMetals()
                .hedge("gold", ExecutionCost.power(0.2, 3e-4, 1.4))
                .hedge("silver", ExecutionCost.power(1.1, 2e-4, 1.4))),
        Named.of("no spread", twoMetals().hedge("gold", ExecutionCost.linearQuadratic(0, 3e-8))),
        Named.of(
            "a drift",
            twoMetals()
                .dynamics(
                    Dynamics.builder()
                        .include(dynamics, name -> name)
                        .drift("gold", 1500)
                        .build())),
        Named.of("markouts", twoMetals().changeDemands(demand -> demand.withMarkouts(0.1))));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void itIsNearTheOptimumOnVariantsOfTwoMetals(ModelBuilder variant) {
    assertThat(share(variant.build(), GridPreset.COARSE)).isGreaterThan(0.985);
  }

  @ParameterizedTest
  @CsvSource({"gold-silver,7950", "four-metals,12000"})
  void itBeatsEachMetalAloneOnTheExamples(String example, double target) {
    Model book =
        ModelFile.read(Shell.ROOT.resolve("examples/" + example + ".toml"))
            .model(Plugins.discover());
    Simulation simulation = Simulation.of(book, Sampling.of(1000, 1));
    Estimate joint = simulation.run(SOLVER.solve(book)).certaintyEquivalent();
    Estimate gain =
        joint.minus(simulation.run(SOLVER.solve(Books.uncorrelated(book))).certaintyEquivalent());

    assertThat(joint.value() + 2 * joint.standardError()).isGreaterThan(target);
    assertThat(gain.value()).isGreaterThan(10 * gain.standardError());
  }

  /** Silver then has no kink of its own, and pays the spread of the gold that hedges it. */
  @ParameterizedTest
  @ValueSource(doubles = {0.75, 0.95, 0.99})
  void aMetalWithNoHedgeIsHedgedByTheOther(double correlation) {
    Model book = Models.twoMetals(3e-4, correlation).toBuilder().withoutHedge("silver").build();
    Simulation simulation = Simulation.of(book, Sampling.of(500, 1));
    Estimate joint = simulation.run(SOLVER.solve(book)).certaintyEquivalent();

    for (Policy other :
        List.of(
            SOLVER.solve(Books.uncorrelated(book)), new ConsistentRiccatiSolver().solve(book))) {
      Estimate gain = joint.minus(simulation.run(other).certaintyEquivalent());
      assertThat(gain.value()).isGreaterThan(3 * gain.standardError());
    }
  }

  private static ModelBuilder twoMetals() {
    return Models.twoMetals(3e-4, 0.75).toBuilder();
  }

  private static double share(Model book, GridPreset preset) {
    GridSolver grid = GridSolver.of(preset);
    Policy policy = SOLVER.solve(book);
    return grid.certaintyEquivalent(book, policy).value() / grid.solve(book).optimum().value();
  }
}
