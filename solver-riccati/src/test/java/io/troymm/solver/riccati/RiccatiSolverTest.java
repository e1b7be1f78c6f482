package io.troymm.solver.riccati;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.api.ComputationException;
import io.troymm.api.Decision;
import io.troymm.api.Policy;
import io.troymm.api.Quote;
import io.troymm.api.Side;
import io.troymm.api.State;
import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.nestedou.NestedOu;
import io.troymm.dynamics.ou.Ou;
import io.troymm.fixtures.Allocation;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.Demand;
import io.troymm.solver.HedgeOnset;
import io.troymm.solver.Model;
import io.troymm.solver.ModelBuilder;
import io.troymm.solver.Tier;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class RiccatiSolverTest {
  private static final RiccatiSolver SOLVER = new RiccatiSolver();

  @ParameterizedTest
  @CsvSource({"0.3,0.9", "1.0,0.2"})
  void aLongHorizonGivesTheClosedFormOfGueantLehalleAndFernandezTapia(double sigma, double rate) {
    double k = 0.3;
    double gamma = 0.01;
    Policy policy = SOLVER.solve(Models.gueant(sigma, rate, k, gamma, 1e5));
    double c = Math.log1p(gamma / k) / gamma;
    double w =
        Math.sqrt(sigma * sigma * gamma / (2 * k * rate) * Math.pow(1 + gamma / k, 1 + k / gamma));
    for (int q = -30; q <= 30; q += 5) {
      Quote quote = policy.decide(policy.flat().withPosition("spot", q)).quotes().get(0);
      assertThat(quote.bidOffset()).isCloseTo(c + (2 * q + 1) * w / 2, within(1e-10));
      assertThat(quote.askOffset()).isCloseTo(c - (2 * q - 1) * w / 2, within(1e-10));
    }
  }

  static IntStream seeds() {
    return IntStream.range(0, 120);
  }

  /** γ from 1e-8 to 1 and horizons from a second to a year, corners first, on awkward dynamics. */
  private static Model extreme(int seed) {
    Random random = new Random(seed * 104_729L);
    List<Dynamics> awkward =
        List.of(
            Ou.of(140, 5, 8),
            NestedOu.builder(140, 5, 8).mean(0, 0).longRunMean(2).build(),
            NestedOu.builder(140, 5, 8).mean(3, 8).build(),
            NestedOu.builder(140, 5, 8)
                .mean(5, 0.2)
                .correlation("spot", "efp", -0.4)
                .filtered(true)
                .build(),
            Ou.of(140, 5, 8, 1, -1),
            Ou.of(140, 0, 0),
            NestedOu.builder(140, 5, 8).mean(5, 0).mean(1, 0.1).build());
    int corner = seed / awkward.size();
    double gamma = Math.pow(1e-8, corner < 4 ? corner % 2 : random.nextDouble());
    double seconds = Math.pow(365 * 86_400, corner < 4 ? corner >> 1 : random.nextDouble());
    ModelBuilder model =
        Models.gold(gamma).toBuilder()
            .dynamics(awkward.get(seed % awkward.size()))
            .horizonDays(seconds / 86_400);
    if (corner >= 4 && random.nextBoolean()) {
      model
          .terminalPenalty("spot", Math.pow(1e-6, random.nextDouble()))
          .terminalPenalty("futures", 1e-3);
    }
    return corner >= 4 && random.nextInt(4) == 0
        ? model.withoutHedge("futures").build()
        : model.build();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void quotesAreFiniteAndMonotoneUpToAMillionOunces(int seed) {
    Policy policy = SOLVER.solve(extreme(seed));
    for (double time : new double[] {0, 0.7 * policy.horizon()}) {
      Decision previous = null;
      for (int step = -12; step <= 12; step++) {
        double position = 1e6 * Math.sinh(step) / Math.sinh(12);
        State state = policy.flat().withTime(time).withPosition("spot", position);
        Decision decision = policy.decide(state);
        assertThat(policy.value(state)).isFinite();
        for (int rung = 0; previous != null && rung < 6; rung++) {
          Quote before = previous.quotes().get(rung);
          Quote quote = decision.quotes().get(rung);
          assertThat(quote.bidOffset()).isFinite().isGreaterThanOrEqualTo(before.bidOffset());
          assertThat(quote.askOffset()).isFinite().isLessThanOrEqualTo(before.askOffset());
          assertThat(decision.hedgeRate("spot")).isLessThanOrEqualTo(previous.hedgeRate("spot"));
        }
        previous = decision;
      }
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void doublingAndTheTableAgreeInEveryCorner(int seed) {
    Policy policy = SOLVER.solve(extreme(seed));
    State state =
        policy.flat().withPosition("spot", 900).withPosition("futures", -2000).withFactor("efp", 3);
    assertSameQuotes(policy.decide(state), policy.decide(state.withTime(Double.MIN_VALUE)), 1e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-6, 1e6})
  void theUnitOfQuantityChangesNothing(double units) {
    Model gold = Models.nestedGold(true).toBuilder().terminalPenalty("spot", 1e-3).build();
    Tier tier = gold.tiers().get(0);
    double[] sizes = tier.sizes().stream().mapToDouble(size -> size * units).toArray();
    Policy ounces = SOLVER.solve(gold);
    Policy other =
        SOLVER.solve(
            gold.toBuilder()
                .riskAversion(3e-4 / units)
                .terminalPenalty("spot", 1e-3 / units)
                .tier(Tier.of("default", "spot", sizes, tier.bid()))
                .hedge("spot", ExecutionCost.linearQuadratic(0.4, 7e-8 / units))
                .hedge("futures", ExecutionCost.linearQuadratic(0.2, 3e-8 / units))
                .build());
    for (double time : new double[] {0, 0.0416}) {
      State x = State.of(ounces.layout(), time, 2500, -700, 4, 1);
      State y = State.of(other.layout(), time, 2500 * units, -700 * units, 4, 1);
      assertSameQuotes(other.decide(y), ounces.decide(x), 1e-9);
      assertThat(other.decide(y).hedgeRate("futures") / units)
          .isCloseTo(ounces.decide(x).hedgeRate("futures"), withinPercentage(1e-7));
      assertThat(other.value(y) / units).isCloseTo(ounces.value(x), withinPercentage(1e-7));
    }
  }

  @Test
  void aMeanThatNeverMovesIsPlainOu() {
    Policy plain = SOLVER.solve(Models.gold().toBuilder().dynamics(Ou.of(140, 5, 8, 0, 2)).build());
    Policy nested =
        SOLVER.solve(
            Models.gold().toBuilder()
                .dynamics(NestedOu.builder(140, 5, 8).mean(0, 0).longRunMean(2).build())
                .build());
    State x = plain.flat().withPosition("spot", 800).withFactor("efp", -3);
    State y = nested.flat().withPosition("spot", 800).withFactor("efp", -3);
    assertSameQuotes(nested.decide(y), plain.decide(x), 1e-10);
    assertThat(nested.value(y)).isCloseTo(plain.value(x), withinPercentage(1e-8));
  }

  @Test
  void aDealerWhoseClientsMostlyBuyLeansLong() {
    Tier tier = Models.gold().tiers().get(0);
    Demand keener = Demand.of(FillKernel.logistic(-0.8, 5), 3200, 1200, 2000, 1200, 240, 160);
    Policy policy =
        SOLVER.solve(
            Models.gold().toBuilder()
                .tier(new Tier("default", "spot", tier.sizes(), tier.bid(), keener))
                .build());
    assertThat(policy.decide(policy.flat()).quotes().get(0).skew()).isPositive();
  }

  @Test
  void impactThatPaysForItselfIsReportedNotReturned() {
    ModelBuilder model =
        Models.gold().toBuilder().impact("spot", "spot", 0.01).impact("futures", "spot", 0.01);
    assertThatThrownBy(() -> SOLVER.solve(model.build()))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("permanent impact");
  }

  @Test
  void concaveHamiltoniansWithNoHedgeAreReportedNotReturned() {
    Model model = Models.gold(1).toBuilder().withoutHedge("spot").build();
    assertThatThrownBy(() -> SOLVER.solve(model))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("in spot are concave");
  }

  @Test
  void futuresHedgingStartsBeforeSpotHedgingFromWhereverOneLooks() {
    Policy policy = SOLVER.solve(Models.gold());
    for (double from : new double[] {0, 5000, -5000}) {
      double[] x = {from, 0, 0};
      assertThat(HedgeOnset.find(policy, 0, x, 0, 1, Side.ASK, 1e5).orElseThrow())
          .isCloseTo(431, within(0.5));
      assertThat(HedgeOnset.find(policy, 0, x, 0, 0, Side.BID, 1e5).orElseThrow())
          .isCloseTo(-824, within(0.5));
    }
    assertThat(HedgeOnset.find(policy, 0, new double[3], 0, 0, Side.ASK, 800)).isEmpty();
  }

  @Test
  void aLadderAllocatesNothingAndEqualsItsSingleQuotes() {
    Policy policy = SOLVER.solve(Models.gold());
    double[] x = {0, -300, 2};
    double[] offsets = new double[12];
    double[] rates = new double[2];
    Runnable ladders =
        () -> {
          for (int i = 0; i < 200; i++) {
            x[0] += 13;
            policy.controls(i % 2 * 0.04, x, offsets, rates);
          }
        };
    assertThat(Allocation.bytes(ladders)).isZero();
    for (int flow = 0; flow < 12; flow++) {
      assertThat(policy.offset(0.04, x, flow)).isEqualTo(offsets[flow]);
    }
  }

  @Test
  void aTimeOrStateFromOutsideTheModelIsRefused() {
    Policy policy = SOLVER.solve(Models.gold());
    assertThatThrownBy(() -> policy.decide(policy.flat().withTime(1)))
        .hasMessageContaining("past the horizon of 1h");
    assertThatThrownBy(() -> policy.decide(Models.nestedGold(false).flat()))
        .hasMessageContaining("another model");
    assertThatThrownBy(() -> policy.offset(Double.NaN, new double[3], 0))
        .hasMessageContaining("time");
    assertThatThrownBy(() -> policy.hedgeRates(0, new double[] {Double.NaN, 0, 0}, new double[2]))
        .hasMessageContaining("NaN");
  }

  private static void assertSameQuotes(Decision actual, Decision expected, double tolerance) {
    for (int rung = 0; rung < expected.quotes().size(); rung++) {
      Quote quote = expected.quotes().get(rung);
      double scale = Math.max(1, Math.abs(quote.bidOffset()));
      assertThat(actual.quotes().get(rung).bidOffset())
          .isCloseTo(quote.bidOffset(), within(tolerance * scale));
      assertThat(actual.quotes().get(rung).askOffset())
          .isCloseTo(quote.askOffset(), within(tolerance * scale));
    }
  }
}
