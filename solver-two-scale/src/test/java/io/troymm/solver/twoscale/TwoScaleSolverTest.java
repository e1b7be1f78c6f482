package io.troymm.solver.twoscale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.api.State;
import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.nestedou.NestedOu;
import io.troymm.dynamics.ou.Ou;
import io.troymm.fixtures.Allocation;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Demand;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import io.troymm.solver.Tier;
import io.troymm.solver.riccati.RiccatiSolver;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TwoScaleSolverTest {
  private static final TwoScaleSolver SOLVER = new TwoScaleSolver();
  private static final Policy GOLD = SOLVER.solve(Models.gold());

  /** The offsets are from an independent grid, and are good to 0.005 bp. */
  @ParameterizedTest
  @CsvSource({"0,0.406,0.406,0.676,0.676", "1000,0.982,-0.026,1.213,0.046"})
  void goldsQuotesAreTheOptimalOnes(
      double position, double bid, double ask, double largeBid, double largeAsk) {
    double[] offsets = offsets(GOLD, 0, position, 0, 0);
    assertThat(new double[] {offsets[0], offsets[1], offsets[6], offsets[7]})
        .containsExactly(new double[] {bid, ask, largeBid, largeAsk}, within(0.01));
  }

  @ParameterizedTest
  @CsvSource({"1e-4,5385", "3e-4,3320", "1e-3,1670"})
  void itsOwnValueIsNearTheOptimum(double riskAversion, double optimum) {
    Policy policy = SOLVER.solve(Models.gold(riskAversion));
    assertThat(policy.value(policy.flat())).isCloseTo(optimum, withinPercentage(3));
  }

  /** The stored reference values are good to 0.005 bp, and to 0.5% of the value. */
  @ParameterizedTest
  @CsvSource({"1,2062,0.448,1.510,-0.128", "3,885,0.540,2.580,-0.258"})
  void itQuotesInformedClientsAsTheOptimumDoes(
      double multiple, double optimum, double flatBid, double longBid, double longAsk) {
    Policy policy = SOLVER.solve(Models.informed(multiple));
    double[] whenLong = offsets(policy, 0, 1000);
    assertThat(new double[] {offsets(policy, 0, 0)[0], whenLong[0], whenLong[1]})
        .containsExactly(new double[] {flatBid, longBid, longAsk}, within(0.005));
    assertThat(policy.value(policy.flat())).isCloseTo(optimum, withinPercentage(1));
  }

  @Test
  void aMarkThatCanBePushedWithoutLimitIsRefused() {
    Model pushed =
        Models.informed(3).toBuilder()
            .changeDemands(demand -> demand.withKernels(FillKernel.exponential(3)))
            .build();
    assertThatThrownBy(() -> SOLVER.solve(pushed)).hasMessageContaining("pushing up its own mark");
  }

  /** Their exact solution. */
  @ParameterizedTest
  @CsvSource({"0.3,0.9,2.632802,3.313045,3.992933", "1.0,0.2,-1.072185,3.525651,8.022747"})
  void itMeetsTheExactQuotesOfGueantLehalleAndFernandezTapia(
      double sigma, double rate, double whenShort, double whenFlat, double whenLong) {
    Policy policy = SOLVER.solve(Models.gueant(sigma, rate, 0.3, 0.01, 600));
    assertThat(offsets(policy, 0, -10)[0]).isCloseTo(whenShort, within(0.02));
    assertThat(offsets(policy, 0, 0)[0]).isCloseTo(whenFlat, within(0.02));
    assertThat(offsets(policy, 0, 10)[0]).isCloseTo(whenLong, within(0.02));
  }

  /**
   * With no spreads and next to no clients, every Hamiltonian is quadratic, and only the mesh's
   * edges differ.
   */
  @Test
  void quadraticHamiltoniansGiveTheRiccatiPolicy() {
    Dynamics dynamics =
        NestedOu.builder(140, 5, 8)
            .mean(4, 0.7)
            .longRunMean(-2)
            .correlation("spot", "efp", 0.3)
            .build();
    Demand rare = Demand.of(FillKernel.logistic(-0.8, 5), 1e-9);
    Model model =
        Models.gold().toBuilder()
            .dynamics(dynamics)
            .tier(Tier.of("default", "spot", new double[] {1000}, rare))
            .hedge("spot", ExecutionCost.linearQuadratic(0, 7e-8))
            .hedge("futures", ExecutionCost.linearQuadratic(0, 3e-8))
            .terminalPenalty("futures", 1e-3)
            .build();
    Policy actual = SOLVER.solve(model);
    Policy expected = new RiccatiSolver().solve(model);
    double[] x = {2500, -700, 4, 1};
    assertThat(offsets(actual, 0, x)).containsExactly(offsets(expected, 0, x), within(1e-4));
    assertThat(rates(actual, 0, x)[1]).isCloseTo(rates(expected, 0, x)[1], withinPercentage(0.01));
    assertThat(actual.value(0, x)).isCloseTo(expected.value(0, x), withinPercentage(0.05));
  }

  @Test
  void atTheHorizonOnlyThePenaltyCounts() {
    Model model =
        Models.gold().toBuilder()
            .terminalPenalty("spot", 1e-3)
            .terminalPenalty("futures", 2e-4)
            .build();
    Policy policy = SOLVER.solve(model);
    double[] x = {900, -2000, 3};
    assertThat(policy.value(model.horizon(), x)).isCloseTo(model.terminalValue(x), within(1e-6));
    double bid = model.flows().get(0).offset(-1e-3 * (1000 * 1000 - 900 * 900));
    assertThat(offsets(policy, model.horizon(), x)[0]).isCloseTo(bid, within(1e-6));
    double selling = -(2 * 1e-3 * 900 - 0.4) / (2 * 7e-8);
    double buying = (2 * 2e-4 * 2000 - 0.2) / (2 * 3e-8);
    assertThat(rates(policy, model.horizon(), x))
        .containsExactly(new double[] {selling, buying}, within(10.0));
  }

  @Test
  void onlyAFarStateStretchesTheMesh() {
    Model gold = Models.gold();
    State far = gold.flat().withPosition("spot", 30_000).withPosition("futures", -30_000);
    State near = gold.flat().withPosition("spot", 1000);
    Policy stretched = SOLVER.solveAround(gold, far, Progress.NONE);
    assertThat(stretched.decide(far)).isNotEqualTo(GOLD.decide(far));
    assertThat(offsets(stretched, 0, near.toVector()))
        .containsExactly(offsets(GOLD, 0, near.toVector()), within(0.01));
    assertThat(SOLVER.solveAround(gold, near, Progress.NONE).decide(near))
        .isEqualTo(GOLD.decide(near));
  }

  @Test
  void halfTheMeshGivesWhatTheWholeDoes() {
    Tier tier = Models.gold().tiers().get(0);
    Demand barelyKeener = Demand.of(tier.ask().kernel(), 1600.000_001, 600, 1000, 600, 120, 80);
    Tier uneven = new Tier("default", "spot", tier.sizes(), tier.bid(), barelyKeener);
    Tier funds = Models.goldTier("funds", "futures", FillKernel.logistic(0, 8));
    Model gold = Models.gold();
    for (Model even :
        List.of(
            gold,
            gold.toBuilder().tier(funds).build(),
            gold.toBuilder().withoutHedge("futures").build())) {
      Model model = even.toBuilder().tier(uneven).build();
      assertThat(Symmetry.holds(even)).isTrue();
      assertThat(Symmetry.holds(model)).isFalse();
      assertThat(offsets(SOLVER.solve(model), 0.01, 1300, 900, 2))
          .containsExactly(offsets(SOLVER.solve(even), 0.01, 1300, 900, 2), within(1e-6));
    }
  }

  @Test
  void aDriftOrALopsidedCostMakesTheDealerLean() {
    Dynamics rising =
        Dynamics.builder().include(Ou.of(140, 5, 8), name -> name).drift("spot", 500).build();
    ExecutionCost dearToBuy = v -> (v > 0 ? 0.6 * v : -0.2 * v) + 3e-8 * v * v;
    for (ModelBuilder model :
        List.of(
            Models.gold().toBuilder().dynamics(rising),
            Models.gold().toBuilder().hedge("futures", dearToBuy))) {
      double[] offsets = offsets(SOLVER.solve(model.build()), 0, 0, 0, 0);
      assertThat(offsets[7] - offsets[6]).isGreaterThan(0.05);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e6})
  void theUnitOfQuantityChangesNothing(double units) {
    Tier tier = Models.gold().tiers().get(0);
    double[] sizes = tier.sizes().stream().mapToDouble(size -> size * units).toArray();
    Policy scaled =
        SOLVER.solve(
            Models.gold(3e-4 / units).toBuilder()
                .tier(Tier.of("default", "spot", sizes, tier.bid()))
                .hedge("spot", ExecutionCost.linearQuadratic(0.4, 7e-8 / units))
                .hedge("futures", ExecutionCost.linearQuadratic(0.2, 3e-8 / units))
                .build());
    assertThat(offsets(scaled, 0.02, 2500 * units, -700 * units, 4))
        .containsExactly(offsets(GOLD, 0.02, 2500, -700, 4), within(1e-6));
  }

  @Test
  void aKernelAndCostsWithNoClosedFormsGiveTheSamePolicy() {
    Policy plugins =
        SOLVER.solve(
            Models.gold().toBuilder()
                .tier(Models.goldTier("default", "spot", d -> 1 / (1 + Math.exp(5 * d - 0.8))))
                .hedge("spot", v -> 0.4 * Math.abs(v) + 7e-8 * v * v)
                .hedge("futures", v -> 0.2 * Math.abs(v) + 3e-8 * v * v)
                .build());
    assertThat(offsets(plugins, 0, 2500, -700, 4))
        .containsExactly(offsets(GOLD, 0, 2500, -700, 4), within(1e-4));
  }

  @Test
  void aMeanThatIsNotZeroOnlyMovesTheFactor() {
    Policy moved = SOLVER.solve(Models.gold().toBuilder().dynamics(Ou.of(140, 5, 8, 0, 7)).build());
    assertThat(offsets(moved, 0, 800, 300, 9))
        .containsExactly(offsets(GOLD, 0, 800, 300, 2), within(1e-6));
  }

  @Test
  void aLadderAllocatesNothingAndEqualsItsSingleQuotes() {
    Tier onFutures = Models.goldTier("funds", "futures", FillKernel.logistic(0, 8));
    for (Model model : List.of(Models.gold(), Models.gold().toBuilder().tier(onFutures).build())) {
      Policy policy = SOLVER.solve(model);
      double[] x = {0, -300, 2};
      double[] offsets = new double[model.flows().size()];
      double[] rates = new double[2];
      Runnable ladders =
          () -> {
            for (int i = 1; i <= 200; i++) {
              x[0] += 13;
              policy.value(0.01, x);
              policy.controls(i % 2 == 0 ? 0.04 : 0, x, offsets, rates);
            }
          };
      assertThat(Allocation.bytes(ladders)).isZero();
      for (int flow = 0; flow < offsets.length; flow++) {
        assertThat(policy.offset(0.04, x, flow)).isEqualTo(offsets[flow]);
      }
      assertThat(rates(policy, 0.04, x)).containsExactly(rates);
    }
  }

  @Test
  void aSecondDerivativeIsRefusedWithTheSolverToUse() {
    Model model = Models.goldWithTwoFutures();
    assertThat(SOLVER.refusal(model)).isPresent();
    assertThatThrownBy(() -> SOLVER.solve(model))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("one derivative", "spot", "riccati-consistent");
  }

  @Test
  void aStateThatIsNotANumberIsRefused() {
    assertThatThrownBy(() -> rates(GOLD, 0, Double.NaN, 0, 0)).hasMessageContaining("NaN");
    assertThatThrownBy(() -> GOLD.offset(0, new double[] {0, Double.NaN, 0}, 0))
        .hasMessageContaining("NaN");
    assertThatThrownBy(() -> GOLD.value(0, new double[] {0, 0, Double.NaN}))
        .hasMessageContaining("NaN");
  }

  static double[] offsets(Policy policy, double time, double... state) {
    double[] offsets = new double[policy.layout().flowCount()];
    policy.controls(time, state, offsets, new double[state.length]);
    return offsets;
  }

  static double[] rates(Policy policy, double time, double... state) {
    double[] rates = new double[policy.layout().instruments().size()];
    policy.hedgeRates(time, state, rates);
    return rates;
  }
}
