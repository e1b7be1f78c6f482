package io.troymm.solver.twoscale;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.api.Decision;
import io.troymm.api.Policy;
import io.troymm.api.State;
import io.troymm.cost.ExecutionCost;
import io.troymm.fixtures.Allocation;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.GreedyPolicy;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;

class LotControlsTest {
  private static Model withLots(Model model, double spot, double futures) {
    InstrumentTerms ounce = InstrumentTerms.of("oz", 2050);
    return model.toBuilder()
        .terms("spot", ounce.withLotSize(spot))
        .terms("futures", ounce.withLotSize(futures))
        .build();
  }

  private static Policy traded(Model model) {
    return ((GreedyPolicy) new TwoScaleSolver().solve(model)).asTraded(model);
  }

  @Test
  void aRemainderIsClearedInSpotAndAWholeContractInFutures() {
    Model model = withLots(Models.gold(1.5e-3), 10, 100);
    State remainder = model.flat().withPosition("spot", 40);
    Decision continuous = new TwoScaleSolver().solve(model).decide(remainder);
    Decision lots = traded(model).decide(remainder);
    Decision whole = traded(model).decide(model.flat().withPosition("spot", 100));

    assertThat(continuous.hedgeRates().get("spot")).isZero();
    assertThat(lots.hedgeRates().get("spot")).isNegative();
    assertThat(lots.hedgeRates().get("futures")).isZero();
    assertThat(whole.hedgeRates().get("spot")).isZero();
    assertThat(whole.hedgeRates().get("futures")).isNegative();
  }

  /** A position of whole lots stays one, so the cost of a remainder must not reach its quotes. */
  @Test
  void quotesFarFromFlatStayCloseToTheContinuousOnes() {
    Model model = withLots(Models.gold(1.5e-3), 100, 100);
    Policy continuous = new TwoScaleSolver().solve(model);
    Policy lots = traded(model);

    for (int position = 300; position <= 3000; position += 100) {
      for (int remainder : new int[] {0, 50}) {
        double[] state = model.flat().withPosition("spot", position + remainder).toVector();
        // Half a lot moves the price of risk by about 0.06 bp.
        assertThat(lots.offset(0, state, 0))
            .as("at " + state[0])
            .isCloseTo(continuous.offset(0, state, 0), within(0.1));
      }
    }
  }

  @Test
  void aCheapSpotHedgeOfALargePositionDoesNotStallBetweenWholeLots() {
    ExecutionCost cheap = ExecutionCost.linearQuadratic(0.4, 1e-10);
    Model model = withLots(Models.gold().toBuilder().hedge("spot", cheap).build(), 10, 100);
    Policy continuous = new TwoScaleSolver().solve(model);
    Policy lots = traded(model);

    for (int position = 700; position <= 3000; position += 10) {
      State state = model.flat().withPosition("spot", position);
      assertThat(lots.decide(state).hedgeRates().get("spot"))
          .isCloseTo(continuous.decide(state).hedgeRates().get("spot"), withinPercentage(2));
    }
  }

  @Test
  void theCorrectionVanishesWithTheLotAtFirstOrder() {
    Model gold = Models.gold();
    double[] state = gold.flat().withPosition("spot", 700).withFactor("efp", 1).toVector();
    double continuous = new TwoScaleSolver().solve(gold).offset(0, state, 0);
    DoubleUnaryOperator error =
        lot -> Math.abs(traded(withLots(gold, lot, lot)).offset(0, state, 0) - continuous);

    assertThat(error.applyAsDouble(10) / error.applyAsDouble(1)).isBetween(5.0, 20.0);
    assertThat(error.applyAsDouble(0.001)).isLessThan(1e-5);
  }

  /**
   * Seeded corners: every one is solved, and its two ways to an offset agree without allocating.
   */
  @Test
  void anyLotsAreSolvedFor() {
    SplittableRandom random = new SplittableRandom(3);
    for (int trial = 0; trial < 30; trial++) {
      Model base = trial % 3 == 0 ? Models.nestedGold(true) : Models.gold();
      ModelBuilder builder = base.toBuilder().riskAversion(Math.pow(10, random.nextDouble(-6, -2)));
      if (trial % 5 == 0) {
        builder.tier(Models.goldTier("banks", "futures", FillKernel.exponential(4)));
      }
      Model model =
          withLots(
              builder.build(),
              Math.pow(10, random.nextDouble(-2, 4)),
              Math.pow(10, random.nextDouble(-2, 4)));
      Policy policy = traded(model);
      double[] state = model.flat().withPosition("spot", random.nextDouble(-3e4, 3e4)).toVector();
      double[] offsets = new double[model.flows().size()];
      double[] rates = new double[2];
      double time = trial % 2 * model.horizon() * 0.999;

      assertThat(Allocation.bytes(() -> policy.controls(time, state, offsets, rates))).isZero();
      for (int flow = 0; flow < offsets.length; flow++) {
        assertThat(offsets[flow]).isCloseTo(policy.offset(time, state, flow), within(1e-9));
      }
      assertThat(rates[0] * state[0]).as("trial " + trial).isNotPositive();
    }
  }
}
