package io.troymm.solver.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.api.Progress;
import io.troymm.api.State;
import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.nestedou.NestedOu;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Demand;
import io.troymm.solver.Model;
import io.troymm.solver.Tier;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The optimum against independent solvers, the literature, and identities. */
class OptimumTest {
  private static final GridSolver COARSE = GridSolver.of(GridPreset.COARSE);
  private static final GridSolver STANDARD = GridSolver.of(GridPreset.STANDARD);

  /** The references are from an explicit solver in C, extrapolated, with their own errors. */
  @ParameterizedTest
  @CsvSource({"1e-4, 5385, 15, 1", "3e-4, 3320, 15, 1", "1e-3, 1670, 30, 3"})
  void goldMeetsAnIndependentSolver(double gamma, double reference, double error, double percent) {
    Estimate optimum = STANDARD.solve(Models.gold(gamma)).optimum();
    assertThat(optimum.value()).isCloseTo(reference, withinPercentage(percent));
    assertThat(optimum.value()).isCloseTo(reference, within(optimum.error() + error));
    assertThat(optimum.error()).isLessThan(reference * percent / 100);
    assertThat(Math.abs(optimum.edgeEffect())).isLessThan(1);
  }

  @Test
  void goldsQuotesMeetAnIndependentSolver() {
    GridPolicy policy = STANDARD.solve(Models.gold());
    int[] flows = {0, 1, 6, 7};
    double[] flat = {0.406, 0.406, 0.676, 0.676};
    double[] long1000 = {0.982, -0.026, 1.213, 0.046};
    for (int j = 0; j < flows.length; j++) {
      assertThat(policy.offset(0, new double[3], flows[j])).isCloseTo(flat[j], within(0.005));
      assertThat(policy.offset(0, new double[] {1000, 0, 0}, flows[j]))
          .isCloseTo(long1000[j], within(0.005));
    }
  }

  /** Table of bid offsets for the exact solution of arXiv:1105.3115. */
  @ParameterizedTest
  @CsvSource({
    "0.3, 0.9, 2.632802, 3.313045, 3.992933, 4.665542",
    "1.0, 0.2, -1.072185, 3.525651, 8.022747, 11.245444"
  })
  void meetsGueantLehalleAndFernandezTapia(
      double volatility,
      double arrivals,
      double short10,
      double flat,
      double long10,
      double long20) {
    GridPolicy policy = STANDARD.solve(Models.gueant(volatility, arrivals, 0.3, 0.01, 600));
    double[] bids = {short10, flat, long10, long20};
    for (int j = 0; j < bids.length; j++) {
      assertThat(policy.offset(0, new double[] {10 * (j - 1)}, 0)).isCloseTo(bids[j], within(1e-3));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.01})
  void aMeanThatStandsStillIsPlainOu(double meanVolatility) {
    Model nested =
        Models.gold().toBuilder()
            .dynamics(NestedOu.builder(140, 5, 8).mean(meanVolatility, 0).build())
            .build();
    assertThat(Meshes.optimum(nested, 1))
        .isCloseTo(Meshes.optimum(Models.gold(), 1), withinPercentage(0.01));
  }

  @Test
  void theUnitOfQuantityDoesNotMatter() {
    double million = 1e6;
    double[] sizes =
        Models.gold().tiers().get(0).sizes().stream().mapToDouble(z -> z / million).toArray();
    Model inMillions =
        Models.gold().toBuilder()
            .riskAversion(3e-4 * million)
            .tier(Tier.of("default", "spot", sizes, Models.gold().tiers().get(0).bid()))
            .hedge("spot", ExecutionCost.linearQuadratic(0.4, 7e-8 * million))
            .hedge("futures", ExecutionCost.linearQuadratic(0.2, 3e-8 * million))
            .build();
    assertThat(million * Meshes.optimum(inMillions, 1))
        .isCloseTo(Meshes.optimum(Models.gold(), 1), withinPercentage(1e-4));
  }

  @Test
  void pluginsThatGiveOnlyTheirFunctionGetTheSameAnswer() {
    Model spotOnly = Models.gold().toBuilder().withoutHedge("futures").build();
    FillKernel kernel = offset -> 1 / (1 + Math.exp(-0.8 + 5 * offset));
    Model bare =
        spotOnly.toBuilder()
            .tier(Models.goldTier("default", "spot", kernel))
            .hedge("spot", rate -> 0.4 * Math.abs(rate) + 7e-8 * rate * rate)
            .build();
    assertThat(Meshes.optimum(bare, 1))
        .isCloseTo(Meshes.optimum(spotOnly, 1), withinPercentage(1e-3));
  }

  @Test
  void eachHedgeThatIsTakenAwayCosts() {
    Model spotOnly = Models.gold().toBuilder().withoutHedge("futures").build();
    assertFalls(Models.gold(), spotOnly, spotOnly.toBuilder().withoutHedge("spot").build());
  }

  @Test
  void mirroredFlowsEarnTheSame() {
    Demand busy = Demand.of(FillKernel.logistic(-0.8, 5), 3000, 2000);
    Demand quiet = Demand.of(FillKernel.exponential(3), 600, 400);
    var sizes = List.of(100.0, 1000.0);
    Model buying =
        Models.gold().toBuilder().tier(new Tier("default", "spot", sizes, busy, quiet)).build();
    Model selling =
        Models.gold().toBuilder().tier(new Tier("default", "spot", sizes, quiet, busy)).build();
    assertThat(Meshes.optimum(buying, 1))
        .isCloseTo(Meshes.optimum(selling, 1), withinPercentage(0.05));
  }

  /** The corrections of higher order once turned such penalties into thousands of profit. */
  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1})
  void aTerminalPenaltyCostsNoMoreThanUnwindingDoes(double penalty) {
    Model free = Models.gold(1e-3);
    Model penalised =
        free.toBuilder()
            .terminalPenalty("spot", penalty)
            .terminalPenalty("futures", penalty)
            .build();
    // Some 500 oz of basis are left at the end, and unwinding them pays 0.6 bp of spreads.
    assertThat(Meshes.optimum(free, 1) - Meshes.optimum(penalised, 1)).isBetween(0.0, 500 * 0.6);
  }

  @Test
  void aFarStateGetsAMeshOfItsOwn() {
    Model gold = Models.gold();
    State far = gold.flat().withPosition("spot", 40_000).withFactor("efp", 12);
    GridPolicy usual = COARSE.solve(gold);
    GridPolicy stretched = COARSE.solveAround(gold, far, Progress.NONE);
    assertThat(usual.covers(far.toVector())).isFalse();
    assertThat(stretched.covers(far.toVector())).isTrue();
    assertThat(stretched.optimum().value())
        .isCloseTo(
            usual.optimum().value(), within(stretched.optimum().error() + usual.optimum().error()));

    // So far out only hedging counts, and net risk decays at the rate √(γσ² Σ 1/2η).
    double decay = Math.sqrt(3e-4 * 140 * 140 * (1 / 14e-8 + 1 / 6e-8));
    double[] rates = new double[2];
    stretched.hedgeRates(0, far.toVector(), rates);
    assertThat(rates[0] + rates[1]).isCloseTo(-decay * 40_000, withinPercentage(2));
  }

  @Test
  @Tag("slow")
  void aLongerHorizonEarnsMore() {
    Model gold = Models.gold();
    assertFalls(
        gold.toBuilder().horizonDays(1).build(),
        gold.toBuilder().horizonDays(1.0 / 3).build(),
        gold);
  }

  @Test
  @Tag("slow")
  void moreRiskAversionEarnsLess() {
    assertFalls(Models.gold(1e-8), Models.gold(1e-5), Models.gold(3e-3), Models.gold(1e-2));
  }

  private static void assertFalls(Model... models) {
    double floor = Double.POSITIVE_INFINITY;
    for (Model model : models) {
      Estimate optimum = COARSE.solve(model).optimum();
      assertThat(optimum.value() + optimum.error()).isLessThan(floor);
      floor = optimum.value() - optimum.error();
    }
    assertThat(floor).as("a dealer can always stop quoting").isPositive();
  }
}
