package io.troymm.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.api.State;
import io.troymm.cost.ExecutionCost;
import io.troymm.desk.Strategy;
import io.troymm.dynamics.Dynamics;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.solver.DeskSetting;
import io.troymm.solver.DeskTerms;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import io.troymm.solver.Objective;
import io.troymm.solver.Solver;
import io.troymm.solver.Tier;
import io.troymm.solver.riccati.ConsistentRiccatiSolver;
import io.troymm.solver.twoscale.TwoScaleSolver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class AsTradedTest {
  private static final Solver SOLVER = new TwoScaleSolver();

  private static Model gold(
      double spotVolatility, double efpVolatility, double spotLot, double futuresLot) {
    Model gold = Models.gold();
    Dynamics dynamics =
        Dynamics.builder()
            .include(gold.dynamics(), name -> name)
            .volatility("spot", spotVolatility)
            .volatility("efp", efpVolatility)
            .build();
    InstrumentTerms ounce = InstrumentTerms.of("oz", 2050).withTickSize(0.01);
    return gold.toBuilder()
        .dynamics(dynamics)
        .terms("spot", spotLot > 0 ? ounce.withLotSize(spotLot) : ounce)
        .terms("futures", ounce.withLotSize(futuresLot))
        .build();
  }

  private static Performance traded(Strategy strategy, int paths) {
    return Simulation.of(strategy.model(), Sampling.of(paths, 1))
        .runAsTraded(strategy, Progress.NONE);
  }

  /** The optima are stored values, from an implicit solver on a lattice of 10 oz without ticks. */
  @ParameterizedTest
  @CsvSource({"140, 3152, 0.95", "320, 1130, 0.92"})
  void twoScaleIsNearTheOptimumInLots(double volatility, double optimum, double share) {
    Estimate worth =
        traded(Strategy.of(gold(volatility, 0, 10, 100), SOLVER, ""), 2000).certaintyEquivalent();

    assertThat(worth.value() - 2 * worth.standardError()).isGreaterThan(share * optimum);
    assertThat(worth.value() - 3 * worth.standardError()).isLessThan(optimum);
  }

  static Stream<Model> awkwardModels() {
    Model gold = gold(320, 5, 10, 100);
    Tier tier = gold.tiers().get(0);
    Tier odd =
        new Tier(
            "default",
            "spot",
            List.of(32.15, 160.75, 402.0, 965.0, 1_929.0, 4_822.6),
            tier.bid(),
            tier.ask());
    return Stream.of(
        gold.toBuilder().tier(odd).build(),
        gold(320, 5, 0, 100),
        gold(140, 5, 25, 1000),
        gold.toBuilder().hedge("spot", ExecutionCost.linearQuadratic(0.4, 1e-10)).build(),
        gold.toBuilder().hedge("futures", ExecutionCost.power(0.2, 1e-4, 1.5)).build(),
        gold.toBuilder()
            .tier(Models.goldTier("default", "spot", FillKernel.exponential(3)))
            .build());
  }

  @ParameterizedTest
  @MethodSource("awkwardModels")
  void knowingTheLotsBeatsRoundingTheContinuousPolicy(Model model) {
    Estimate gain = gainOverRounding(model, 200);

    assertThat(gain.value()).isGreaterThan(2 * gain.standardError());
  }

  /** Every client's trade is whole lots of futures, and no small spot lot leaves a remainder. */
  @ParameterizedTest
  @CsvSource({"400, 50", "100, 100"})
  void whereRoundingDoesNoHarmKnowingTheLotsDoesNone(double spotLot, double futuresLot) {
    Estimate gain = gainOverRounding(gold(320, 5, spotLot, futuresLot), 600);

    assertThat(gain.standardError()).isLessThan(20);
    assertThat(gain.value()).isGreaterThan(-2 * gain.standardError());
  }

  @Test
  void inADislocationKnowingTheLotsDoesNoHarm() {
    Model model = gold(320, 5, 10, 100);
    Policy policy = SOLVER.solve(model);
    Simulation simulation =
        Simulation.of(model, Sampling.of(300, 1)).from(model.flat().withFactor("efp", 10));
    Function<Policy, Estimate> worth =
        one ->
            simulation.runAsTraded(new Strategy(model, one), Progress.NONE).certaintyEquivalent();

    Estimate gain = worth.apply(policy).minus(worth.apply(new Disguised(policy)));

    assertThat(gain.standardError()).isLessThan(200);
    assertThat(gain.value()).isGreaterThan(-2 * gain.standardError());
  }

  @Test
  void aHiddenFactorThatTheDeskCannotKnowIsWarnedOf() {
    Model model = Models.nestedGold(true);
    Strategy strategy = Strategy.of(model, SOLVER, "");
    Simulation simulation = Simulation.of(model, Sampling.of(2, 1));

    assertThat(simulation.runAsTraded(strategy, Progress.NONE).warnings())
        .noneMatch(warning -> warning.contains("hidden"));
    assertThat(
            simulation
                .from(model.flat().withFactor("mean", 5))
                .runAsTraded(strategy, Progress.NONE)
                .warnings())
        .anyMatch(warning -> warning.contains("the factor mean is hidden"));
  }

  private static Estimate gainOverRounding(Model model, int paths) {
    Policy policy = SOLVER.solve(model);
    return traded(new Strategy(model, policy), paths)
        .certaintyEquivalent()
        .minus(traded(new Strategy(model, new Disguised(policy)), paths).certaintyEquivalent());
  }

  /** The two share the market's steps and nothing else. A penalty and impact are both booked. */
  @ParameterizedTest
  @CsvSource({"EXPONENTIAL_UTILITY, 0", "RUNNING_PENALTY, 0.1"})
  void withoutTicksOrLotsTheDeskEarnsWhatThePolicyDoes(Objective objective, double markout) {
    Model model =
        Models.gold().toBuilder()
            .horizon(Duration.ofMinutes(10))
            .objective(objective)
            .changeDemands(demand -> demand.withMarkouts(markout))
            .terminalPenalty("futures", 1e-4)
            .impact("futures", "futures", 2e-5)
            .impact("spot", "futures", 2e-5)
            .build();
    Strategy strategy =
        Strategy.of(model, markout == 0 ? SOLVER : new ConsistentRiccatiSolver(), "");
    Simulation simulation =
        Simulation.of(model, Sampling.of(markout == 0 ? 1500 : 600, 1))
            .from(model.flat().withPosition("spot", 1000).withFactor("efp", 1));
    Performance desk = simulation.runAsTraded(strategy, Progress.NONE);
    Performance plain = simulation.run(strategy.policy());

    List<Function<Performance, Estimate>> figures =
        new ArrayList<>(
            List.of(
                Performance::certaintyEquivalent,
                Performance::pnlDeviation,
                Performance::clientVolume));
    for (Part part : EnumSet.complementOf(EnumSet.of(Part.SPOT))) {
      figures.add(result -> result.pnlMean(part));
    }
    for (Function<Performance, Estimate> figure : figures) {
      Estimate expected = figure.apply(plain);
      Estimate found = figure.apply(desk);
      // Orders every 0.2 s lag a hedge that relaxes in 7 s by about 1.5%.
      double error = Math.hypot(expected.standardError(), found.standardError());
      assertThat(found.value())
          .isCloseTo(expected.value(), within(3 * error + 0.015 * Math.abs(expected.value())));
    }
  }

  @Test
  void trackingAConstantVolatilityCostsLittle() {
    Model model = gold(320, 5, 10, 100);
    Model tracking = model.toBuilder().desk(DeskTerms.DEFAULT.withVolatilityTracking(true)).build();
    Estimate fixed = traded(Strategy.of(model, SOLVER, ""), 1500).certaintyEquivalent();

    Estimate loss =
        fixed.minus(traded(Strategy.of(tracking, SOLVER, ""), 1500).certaintyEquivalent());

    assertThat(loss.standardError()).isPositive();
    assertThat(loss.value() + 2 * loss.standardError()).isLessThan(0.03 * fixed.value());
  }

  @Test
  void aLimitThatBindsIsShown() {
    DeskTerms tight = DeskTerms.DEFAULT.with(DeskSetting.NET_LIMIT, 3000);
    Model model = gold(140, 5, 10, 100).toBuilder().desk(tight).build();

    assertThat(traded(Strategy.of(model, SOLVER, ""), 4).warnings())
        .anyMatch(warning -> warning.contains("held back quotes or hedges for 100% of the time"));
  }

  /** A policy that the desk cannot ask about lots. */
  private record Disguised(Policy policy) implements Policy {
    @Override
    public State flat() {
      return policy.flat();
    }

    @Override
    public double horizon() {
      return policy.horizon();
    }

    @Override
    public double offset(double time, double[] state, int flow) {
      return policy.offset(time, state, flow);
    }

    @Override
    public void hedgeRates(double time, double[] state, double[] rates) {
      policy.hedgeRates(time, state, rates);
    }

    @Override
    public double value(double time, double[] state) {
      return policy.value(time, state);
    }
  }
}
