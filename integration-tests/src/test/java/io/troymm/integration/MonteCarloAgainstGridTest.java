package io.troymm.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.Policy;
import io.troymm.dynamics.ou.Ou;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.simulation.Estimate;
import io.troymm.simulation.Performance;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Model;
import io.troymm.solver.Objective;
import io.troymm.solver.grid.GridPolicy;
import io.troymm.solver.grid.GridPreset;
import io.troymm.solver.grid.GridSolver;
import io.troymm.solver.riccati.ConsistentRiccatiSolver;
import io.troymm.solver.riccati.RiccatiSolver;
import io.troymm.solver.twoscale.TwoScaleSolver;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The simulator and the grid share no numerics, so each checks the other. */
class MonteCarloAgainstGridTest {
  /** The simulator's bias, as its manual states it, in bp·oz. */
  private static final double BIAS = 10;

  private static final GridSolver GRID = GridSolver.of(GridPreset.STANDARD);

  @Test
  void theyValueTheRiccatiPolicyAlike() {
    Model gold = Models.gold();
    assertValuedAlike(gold, new RiccatiSolver().solve(gold), 4_000);
  }

  @Test
  void theyAgreeOnToxicClientsUnderARunningPenalty() {
    Model toxic = Models.informed(3).toBuilder().objective(Objective.RUNNING_PENALTY).build();
    GridPolicy best = GRID.solve(toxic);
    assertEarns(toxic, best, 2_000, best.optimum().value(), best.optimum().error());
  }

  static Stream<Named<Model>> informedModels() {
    Model correlated =
        Models.gold().toBuilder()
            .dynamics(Ou.of(140, 10, 8, -0.5, 0))
            .changeDemands(demand -> demand.withMarkouts(0.05, 0.07, 0.12, 0.2, 0.3, 0.5))
            .build();
    return Stream.of(
        Named.of("toxic", Models.informed(3)),
        Named.of("a basis", correlated),
        Named.of(
            "a basis and a running penalty",
            correlated.toBuilder().objective(Objective.RUNNING_PENALTY).build()),
        Named.of("published running penalty", Models.runningPenalty()));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("informedModels")
  void theyAgreeOnMarkoutsAndTheRunningPenalty(Model model) {
    assertValuedAlike(model, new ConsistentRiccatiSolver().solve(model), 10_000);
  }

  static Stream<Named<Model>> models() {
    Model gold = Models.gold();
    return Stream.of(
        Named.of("gold", gold),
        Named.of("correlated", gold.toBuilder().dynamics(Ou.of(140, 10, 8, -0.5, 0)).build()),
        Named.of("spot only", gold.toBuilder().withoutHedge("futures").build()),
        Named.of(
            "penalty and impact",
            gold.toBuilder()
                .terminalPenalty("futures", 2e-4)
                .impact("spot", "spot", 1e-4)
                .impact("futures", "spot", 1e-4)
                .build()),
        Named.of(
            "exponential kernel",
            gold.toBuilder()
                .tier(Models.goldTier("default", "spot", FillKernel.exponential(4)))
                .build()),
        Named.of("filtered mean", Models.nestedGold(true)));
  }

  @Tag("slow")
  @ParameterizedTest
  @MethodSource("models")
  void theyValueANearlyOptimalPolicyAlike(Model model) {
    assertValuedAlike(model, new TwoScaleSolver().solve(model), 10_000);
  }

  @Tag("slow")
  @Test
  void theGridsPolicyEarnsTheGridsOptimum() {
    GridPolicy best = GRID.solve(Models.gold());
    assertEarns(Models.gold(), best, 10_000, best.optimum().value(), best.optimum().error());
  }

  private static void assertValuedAlike(Model model, Policy policy, int paths) {
    var onGrid = GRID.certaintyEquivalent(model, policy);
    assertEarns(model, policy, paths, onGrid.value(), onGrid.error());
  }

  private static void assertEarns(
      Model model, Policy policy, int paths, double value, double error) {
    Performance result = Simulation.of(model, Sampling.of(paths, 1)).run(policy);
    Estimate simulated = result.certaintyEquivalent();
    assertThat(result.warnings()).isEmpty();
    assertThat(simulated.value())
        .isCloseTo(value, within(3 * simulated.standardError() + BIAS + error));
  }
}
