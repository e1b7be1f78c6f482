package io.troymm.simulation;

import static io.troymm.simulation.Agreement.assertAgrees;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.troymm.api.ComputationException;
import io.troymm.api.Policy;
import io.troymm.fixtures.Models;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import io.troymm.solver.Objective;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClientTradesTest {
  /** At 1 bp f is below 1; at −2 bp it is above, and needs the extra clients. */
  @ParameterizedTest
  @ValueSource(doubles = {1, -2})
  void fixedQuotesGiveACompoundPoissonProcess(double offset) {
    double volatility = 0.4;
    double horizon = 5;
    Model model = Models.gueant(volatility, 3, 0.5, 0.01, horizon);
    Performance result = run(model, (time, state, flow) -> offset, 10_000);

    double trades = 2 * 3 * Math.exp(-0.5 * offset) * horizon;
    double spreadVariance = trades * offset * offset;
    double spotVariance = volatility * volatility * trades * horizon / 2;
    assertAgrees(result.clientVolume(), trades, 0.005);
    assertAgrees(result.pnlMean(), trades * offset, 0.005);
    assertAgrees(result.pnlDeviation(Part.SPREAD), Math.sqrt(spreadVariance), 0.01);
    assertAgrees(result.pnlDeviation(Part.SPOT), Math.sqrt(spotVariance), 0.01);
    assertAgrees(result.pnlDeviation(), Math.sqrt(spreadVariance + spotVariance), 0.01);
    assertThat(result.warnings()).isEmpty();
  }

  /**
   * After N trades of one unit the moves have cost ζ (N + q²) / 2, and E q² = E N. The running
   * penalty is γ/2 times the variance that the position bears.
   */
  @Test
  void markoutsAndTheRunningPenaltyOfFixedQuotes() {
    Model model =
        Models.gueant(0.4, 3, 0.5, 0.5, 5).toBuilder()
            .objective(Objective.RUNNING_PENALTY)
            .changeDemands(demand -> demand.withMarkouts(0.3))
            .build();
    Performance result = run(model, (time, state, flow) -> 1, 10_000);

    double trades = 2 * 3 * Math.exp(-0.5) * 5;
    double penalty = 0.5 / 2 * 0.4 * 0.4 * trades * 5 / 2;
    assertAgrees(result.pnlMean(Part.MARKOUT), -0.3 * trades, 0.01);
    assertAgrees(result.pnlMean().minus(result.certaintyEquivalent()), penalty, 0.02);
    assertAgrees(result.certaintyEquivalent(), 0.7 * trades - penalty, 0.01);
    assertThat(result.effectivePaths()).isEqualTo(10_000);
  }

  @Test
  void eachFlowOfALadderTradesAtItsOwnRate() {
    Model gold = Models.gold();
    Performance result = run(gold, (time, state, flow) -> 0.05 * flow, 2_000);

    double volume = 0;
    double spread = 0;
    for (int f = 0; f < gold.flows().size(); f++) {
      Flow flow = gold.flows().get(f);
      double traded = flow.size() * flow.arrivalsPerDay() / 24 / (1 + Math.exp(-0.8 + 0.25 * f));
      volume += traded;
      spread += traded * 0.05 * f;
    }
    assertAgrees(result.clientVolume(), volume, 0.005);
    assertAgrees(result.pnlMean(Part.SPREAD), spread, 0.005);
  }

  /** The quotes lean on the inventory and move with time, and f is on both sides of 1. */
  @Test
  void certaintyEquivalentSolvesTheFeynmanKacEquation() {
    Model model = Models.gueant(1, 2, 0.5, 0.1, 4).toBuilder().terminalPenalty("spot", 0.2).build();
    RulePolicy.Rule offsets =
        (time, state, flow) -> 1 - 0.1 * time + (flow == 0 ? 0.8 : -0.8) * state[0];

    // u(t, q) = E exp(−γ P&L), by Euler's method backwards on |q| ≤ 12.
    int reach = 12;
    int steps = 40_000;
    double dt = 4.0 / steps;
    double[] u = new double[2 * reach + 1];
    for (int q = -reach; q <= reach; q++) {
      u[q + reach] = Math.exp(0.1 * 0.2 * q * q);
    }
    for (int step = steps; step > 0; step--) {
      double[] before = u.clone();
      for (int q = -reach; q <= reach; q++) {
        double change = 0.1 * 0.1 / 2 * q * q * u[q + reach];
        for (int flow = 0; flow < 2; flow++) {
          int next = q + 1 - 2 * flow;
          if (Math.abs(next) <= reach) {
            double offset = offsets.at(step * dt, new double[] {q}, flow);
            double jump = Math.exp(-0.1 * offset) * u[next + reach] - u[q + reach];
            change += 2 * Math.exp(-0.5 * offset) * jump;
          }
        }
        before[q + reach] += dt * change;
      }
      u = before;
    }

    assertAgrees(
        run(model, offsets, 20_000).certaintyEquivalent(), -Math.log(u[reach]) / 0.1, 0.02);
  }

  @Test
  void warnsWhenAFillRateLeapsPastItsCeiling() {
    Model model = Models.gueant(1, 20, 0.5, 0.01, 1);
    Performance result =
        run(model, (time, state, flow) -> (int) (time * 50) % 2 == 0 ? 1 : -4, 300);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("trades were missed"));
  }

  @Test
  void quotesThatAreNotNumbersOrHaveNoEndAreErrors() {
    Model model = Models.gueant(1, 2, 0.5, 0.1, 4);
    assertThatThrownBy(() -> run(model, (time, state, flow) -> Double.NaN, 10))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("offset NaN");
    assertThatThrownBy(() -> run(model, (time, state, flow) -> flow == 0 ? -state[0] : 9, 10))
        .isInstanceOf(ComputationException.class)
        .hasMessageContaining("without end");
  }

  private static Performance run(Model model, RulePolicy.Rule offsets, int paths) {
    Policy policy = new RulePolicy(model, offsets, RulePolicy.ZERO);
    return Simulation.of(model, Sampling.of(paths, 1)).run(policy);
  }
}
