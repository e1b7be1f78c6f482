package io.troymm.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.troymm.api.ComputationException;
import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.cost.ExecutionCost;
import io.troymm.dynamics.Dynamics;
import io.troymm.fixtures.Models;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A dealer who shows no quotes and sells down to a threshold, for whom all is in closed form. */
class HedgingTest {
  private static final double START = 3000;
  private static final double KEPT = 500;
  private static final double PSI = 0.4;
  private static final double ETA = 7e-8;
  private static final double IMPACT = 1e-5;

  private final Model model =
      Models.gold().toBuilder()
          .withoutHedge("futures")
          .dynamics(Dynamics.brownian(140))
          .hedge("spot", ExecutionCost.linearQuadratic(PSI, ETA))
          .impact("spot", "spot", IMPACT)
          .terminalPenalty("spot", 1e-3)
          .build();

  private final Simulation simulation =
      Simulation.of(model, Sampling.of(20, 1)).from(model.flat().withPosition("spot", START));

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 1, 7, 100})
  void accountsAreRightHoweverFastTheHedge(double seconds) {
    double tau = seconds / Days.SECONDS;
    Performance result = simulation.run(relaxing(tau));

    double sold = START - KEPT;
    double squares = KEPT * KEPT * model.horizon() + 2 * KEPT * sold * tau + sold * sold * tau / 2;
    assertClose(result.hedgeVolume("spot"), sold);
    assertClose(result.pnlMean(Part.HEDGE_COST), -cost(tau));
    assertClose(result.pnlMean(Part.IMPACT), IMPACT * (KEPT * KEPT - START * START) / 2);
    assertClose(result.pnlMean(Part.TERMINAL_PENALTY), -1e-3 * KEPT * KEPT);
    assertClose(result.pnlDeviation(), 140 * Math.sqrt(squares));
  }

  /**
   * With the price p = −c (q − KEPT) beyond the spread, a unit costs ψ + |p| / exponent, however
   * long the sale takes. The rate starts as high as 1e119 a day.
   */
  @ParameterizedTest
  @CsvSource({"1.2, 3e3", "1.2, 3e5", "1.05, 3e3", "1.05, 3e6", "1.5, 3e7"})
  void aNearlyLinearCostIsFollowedThroughItsBlockTrade(double exponent, double start) {
    double c = 2e-3;
    ExecutionCost cost = ExecutionCost.power(PSI, 0.0066, exponent);
    Model nearlyLinear = model.toBuilder().hedge("spot", cost).impact("spot", "spot", 0).build();
    Hedge hedge = nearlyLinear.hedges().get(0);
    RulePolicy.Rule greedy =
        (time, state, i) ->
            hedge.rate(-Math.signum(state[0] - KEPT) * PSI - c * (state[0] - KEPT), state);
    Performance result =
        Simulation.of(nearlyLinear, Sampling.of(2, 1))
            .from(nearlyLinear.flat().withPosition("spot", start))
            .run(new RulePolicy(nearlyLinear, RulePolicy.WITHDRAWN, greedy));

    // dx/dt = −(x / scale)^power for the excess x, which has the closed form below.
    double excess = start - KEPT;
    double power = 1 / (exponent - 1);
    double scale = 0.0066 * exponent / c;
    double left =
        scale
            * Math.pow(
                Math.pow(excess / scale, 1 - power) + (power - 1) * nearlyLinear.horizon() / scale,
                1 / (1 - power));
    assertClose(result.hedgeVolume("spot"), excess - left);
    assertClose(
        result.pnlMean(Part.HEDGE_COST),
        -PSI * (excess - left) - c * (excess * excess - left * left) / (2 * exponent));
  }

  @Test
  void theErrorFallsAtLeastWithTheSquareOfTheRefinement() {
    double tau = 3 / Days.SECONDS;
    double standard = simulation.run(relaxing(tau)).pnlMean(Part.HEDGE_COST).value() + cost(tau);
    double refined =
        simulation.refined(4).run(relaxing(tau)).pnlMean(Part.HEDGE_COST).value() + cost(tau);
    assertThat(Math.abs(refined)).isLessThan(Math.abs(standard) / 16);
  }

  @Test
  void aHedgeInTheLastSecondIsNotSteppedOver() {
    double second = 1 / Days.SECONDS;
    RulePolicy.Rule ramp =
        (time, state, i) ->
            -2000 * Math.max(0, time - model.horizon() + second) / (second * second);
    assertClose(simulation.run(hedging(ramp)).hedgeVolume("spot"), 1000);
  }

  @Test
  void anObserverSeesTheStartAndEveryInterval() {
    double tau = 20 / Days.SECONDS;
    List<Double> seen = new ArrayList<>();
    simulation
        .lasting(3 * tau)
        .observe(
            relaxing(tau),
            tau / 2,
            (path, sample, state) -> {
              assertThat(7 * path + sample).isEqualTo(seen.size());
              seen.add(state[0]);
            });
    assertThat(seen).hasSize(20 * 7);
    for (int i = 0; i < seen.size(); i++) {
      double exact = KEPT + (START - KEPT) * Math.exp(-(i % 7) / 2.0);
      assertThat(seen.get(i)).isCloseTo(exact, withinPercentage(0.05));
    }
  }

  @Test
  void aHeldPolicySeesOneTimeAndPaysNoPenalty() {
    double held = model.horizon() / 2;
    Performance result =
        simulation
            .from(model.flat().withTime(held))
            .withPolicyHeld()
            .lasting(0.25)
            .run(hedging((time, state, i) -> time == held ? 400 : 0));
    assertClose(result.hedgeVolume("spot"), 100);
    assertThat(result.pnlMean(Part.TERMINAL_PENALTY).value()).isZero();
  }

  @Test
  void aRunThatStopsEarlyPaysNoPenalty() {
    Performance result = simulation.lasting(0.01).run(hedging(RulePolicy.ZERO));
    assertThat(result.pnlMean().value()).isZero();
    assertClose(result.pnlDeviation(), START * 140 * 0.1);
  }

  @Test
  void hedgesThatCannotBeFollowedAreErrors() {
    assertThatThrownBy(() -> simulation.run(hedging((time, state, i) -> Double.NaN)))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("hedge rates");
    Model unhedged = Models.gueant(1, 1, 1, 0.1, 1);
    RulePolicy buying = new RulePolicy(unhedged, RulePolicy.ZERO, (time, state, i) -> 1);
    assertThatThrownBy(() -> Simulation.of(unhedged, Sampling.of(2, 1)).run(buying))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("no hedge");
  }

  private RulePolicy relaxing(double tau) {
    return hedging((time, state, i) -> -Math.max(0, state[0] - KEPT) / tau);
  }

  private RulePolicy hedging(RulePolicy.Rule rates) {
    return new RulePolicy(model, RulePolicy.WITHDRAWN, rates);
  }

  private static double cost(double tau) {
    return PSI * (START - KEPT) + ETA * Math.pow(START - KEPT, 2) / (2 * tau);
  }

  /** A step may err by 1% of what it trades; the estimate of that is cautious by a factor of 3. */
  private static void assertClose(Estimate estimate, double exact) {
    assertThat(estimate.value()).isCloseTo(exact, withinPercentage(0.3));
  }
}
