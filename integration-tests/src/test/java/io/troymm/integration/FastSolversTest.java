package io.troymm.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.Policy;
import io.troymm.config.ModelFile;
import io.troymm.config.Plugins;
import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.ou.Ou;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.simulation.Estimate;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Demand;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import io.troymm.solver.Objective;
import io.troymm.solver.Tier;
import io.troymm.solver.grid.GridPreset;
import io.troymm.solver.grid.GridSolver;
import io.troymm.solver.riccati.ConsistentRiccatiSolver;
import io.troymm.solver.riccati.RiccatiSolver;
import io.troymm.solver.twoscale.TwoScaleSolver;
import java.util.List;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** What the fast solvers' policies are worth, judged by the grid and by Monte Carlo. */
class FastSolversTest {
  private static final GridSolver GRID = GridSolver.of(GridPreset.STANDARD);

  @Test
  void twoScaleIsNearTheOptimumOnGold() {
    twoScaleIsNearTheOptimumAtAnyRiskAversion(3e-4, 0.9955);
  }

  /** Each share is the least that rounds to the figure in the manual. */
  @Tag("slow")
  @ParameterizedTest
  @CsvSource({"1e-4,0.9985", "1e-3,0.9955"})
  void twoScaleIsNearTheOptimumAtAnyRiskAversion(double riskAversion, double share) {
    Model gold = Models.gold(riskAversion);
    Policy policy = new TwoScaleSolver().solve(gold);
    double optimum = GRID.solve(gold).optimum().value();
    assertThat(GRID.certaintyEquivalent(gold, policy).value()).isGreaterThan(share * optimum);
    Estimate simulated =
        Simulation.of(gold, Sampling.of(4000, 1)).run(policy).certaintyEquivalent();
    assertThat(simulated.value() + 3 * simulated.standardError()).isGreaterThan(share * optimum);
  }

  @Test
  void theGridValuesTwoScaleAtTenTimesThePapersRiskAversion() {
    theGridAndMonteCarloAgreeThatTwoScaleIsSound(gold().riskAversion(3e-3), 0.99);
  }

  static List<Arguments> hardCases() {
    Tier exponential = Models.goldTier("default", "spot", FillKernel.exponential(5));
    return List.of(
        Arguments.of(Named.of("risk aversion 0.01", gold().riskAversion(0.01)), 0.97),
        Arguments.of(Named.of("risk aversion 0.03", gold().riskAversion(0.03)), 0.9),
        Arguments.of(Named.of("steep penalties", penalised(0.1)), 0.98),
        Arguments.of(
            Named.of("steep penalties, exponential", penalised(0.1).tier(exponential)), 0.97),
        Arguments.of(
            Named.of(
                "a nearly linear cost",
                gold().hedge("futures", ExecutionCost.power(0.2, 0.0066, 1.2))),
            0.99));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("hardCases")
  void theGridAndMonteCarloAgreeThatTwoScaleIsSound(ModelBuilder hard, double share) {
    Model model = hard.build();
    Policy policy = new TwoScaleSolver().solve(model);
    var worth = GRID.certaintyEquivalent(model, policy);
    Estimate simulated =
        Simulation.of(model, Sampling.of(2000, 1)).run(policy).certaintyEquivalent();
    assertThat(worth.value()).isGreaterThan(share * GRID.solve(model).optimum().value());
    assertThat(simulated.value())
        .isCloseTo(worth.value(), within(worth.error() + 3 * simulated.standardError()));
    assertThat(simulated.standardError()).isLessThan(0.03 * worth.value());
  }

  @Test
  void theConsistentSolverEarnsSevenTenthsOfTheOptimumOnGold() {
    Model gold = Models.gold();
    Policy policy = new ConsistentRiccatiSolver().solve(gold);
    assertThat(GRID.certaintyEquivalent(gold, policy).value()).isGreaterThan(0.71 * 3325);
  }

  @Test
  void theConsistentSolverBeatsThePlainOneOnTwoMetals() {
    Model book =
        ModelFile.read(Shell.ROOT.resolve("examples/gold-silver.toml")).model(Plugins.discover());
    Simulation simulation = Simulation.of(book, Sampling.of(500, 1));
    Estimate gain =
        simulation
            .run(new ConsistentRiccatiSolver().solve(book))
            .certaintyEquivalent()
            .minus(simulation.run(new RiccatiSolver().solve(book)).certaintyEquivalent());
    assertThat(gain.value()).isGreaterThan(5 * gain.standardError());
  }

  static List<Named<ModelBuilder>> variants() {
    FillKernel kernel = FillKernel.logistic(-0.8, 5);
    Tier tier = Models.goldTier("default", "spot", kernel);
    Demand keener = Demand.of(FillKernel.logistic(-0.8, 4), 3200, 1200, 2000, 1200, 240, 160);
    return List.of(
        Named.of("nested", Models.nestedGold(true).toBuilder()),
        Named.of("correlated", gold().dynamics(Ou.of(140, 10, 8, -0.5, 2))),
        Named.of("penalties", penalised(1e-3)),
        Named.of("power cost", gold().hedge("futures", ExecutionCost.power(0.2, 5e-5, 1.5))),
        Named.of(
            "exponential",
            gold().tier(Models.goldTier("default", "spot", FillKernel.exponential(3)))),
        Named.of(
            "sides differ",
            gold().tier(new Tier("default", "spot", tier.sizes(), tier.bid(), keener))),
        Named.of("both quoted", gold().tier(Models.goldTier("funds", "futures", kernel))),
        Named.of(
            "impact", gold().impact("spot", "futures", 1e-4).impact("futures", "futures", 1e-4)),
        Named.of("spot only", gold().withoutHedge("futures")),
        Named.of("running penalty", gold().objective(Objective.RUNNING_PENALTY)),
        Named.of("mild markouts", Models.informed(1).toBuilder()),
        Named.of("toxic markouts", Models.informed(3).toBuilder()),
        Named.of(
            "markouts and a basis",
            gold().changeDemands(demand -> demand.withMarkouts(0.15, 0.21, 0.36, 0.6, 0.9, 1.5))),
        Named.of("two minutes", gold().horizonDays(2.0 / 1440)));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("variants")
  void twoScaleIsNearTheOptimumOnVariantsOfGold(ModelBuilder variant) {
    Model model = variant.build();
    double worth = GRID.certaintyEquivalent(model, new TwoScaleSolver().solve(model)).value();
    assertThat(worth).isGreaterThan(0.99 * GRID.solve(model).optimum().value());
  }

  private static ModelBuilder penalised(double penalty) {
    return gold().terminalPenalty("spot", penalty).terminalPenalty("futures", penalty);
  }

  private static ModelBuilder gold() {
    return Models.gold().toBuilder();
  }
}
