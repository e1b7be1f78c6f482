package io.troymm.backtest;

import static io.troymm.backtest.Markets.MINUTE;
import static io.troymm.backtest.Markets.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.Policy;
import io.troymm.fixtures.Models;
import io.troymm.intensity.FillKernel;
import io.troymm.marketdata.PriceSeries;
import io.troymm.simulation.Estimate;
import io.troymm.simulation.Part;
import io.troymm.simulation.Performance;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.Simulation;
import io.troymm.solver.Demand;
import io.troymm.solver.Model;
import io.troymm.solver.Objective;
import io.troymm.solver.Tier;
import io.troymm.solver.riccati.ConsistentRiccatiSolver;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

/** Client trades move the recorded prices. */
class MarkoutBacktestTest {
  /** Clients only sell, and the dealer hedges only in futures, so spot counts the trades. */
  @Test
  void eachTradeMovesBothPricesForGoodAndTheAccountsStillAddUp() {
    FillKernel kernel = FillKernel.logistic(-0.8, 5);
    Demand sellers = Demand.of(kernel, 10_000).withMarkouts(0.2);
    Model model =
        Markets.desk(0).toBuilder()
            .withoutHedge("spot")
            .tier(new Tier("default", "spot", List.of(100.0), sellers, Demand.of(kernel, 0)))
            .build();
    PriceSeries prices = Markets.gold().draw(START, Duration.ofHours(3), MINUTE, 1);
    List<Mark> marks = Markets.trace(Markets.backtest(model, prices, CarryMode.FIXED), 1);
    for (int row = 0; row < marks.size(); row++) {
      Mark mark = marks.get(row);
      double spot = mark.state().position("spot");
      double scale = Math.pow(1 - 0.2e-4, spot / 100);
      assertThat(mark.spot()).isCloseTo(scale * prices.spot(row), within(1e-9));
      assertThat(mark.futures()).isCloseTo(scale * prices.futures(row), within(1e-9));
      double value = spot * mark.spot() + mark.state().position("futures") * mark.futures();
      assertThat(model.inCurrency(mark.cash()) + value)
          .isCloseTo(model.inCurrency(mark.pnl()), within(1e-4));
    }
    Mark last = marks.get(marks.size() - 1);
    assertThat(last.state().position("spot")).isGreaterThan(500);
    assertThat(last.pnl(Part.MARKOUT)).isNegative();
  }

  @Test
  void onTheModelsOwnPricesTheMarkoutsAndTheRunningPenaltyAgreeWithMonteCarlo() {
    Model model =
        Models.gold().toBuilder()
            .objective(Objective.RUNNING_PENALTY)
            .changeDemands(demand -> demand.withMarkouts(0.05, 0.07, 0.12, 0.2, 0.3, 0.5))
            .build();
    Policy policy = new ConsistentRiccatiSolver().solve(model);
    Performance simulated =
        Simulation.of(model, Sampling.of(400, 1)).withPolicyHeld().lasting(3.0 / 24).run(policy);
    List<BacktestResult> tested = new ArrayList<>();
    for (int history = 0; history < 150; history++) {
      PriceSeries prices = Markets.gold().draw(START, Duration.ofMinutes(181), MINUTE, history);
      Tape tape = Tape.of(model, prices, CarryMode.FIXED);
      tested.add(Markets.run(Backtest.of(model, policy, tape), 2, history));
    }
    List<Function<Performance, Estimate>> figures =
        List.of(
            result -> result.pnlMean(Part.MARKOUT),
            result -> result.pnlMean(Part.SPREAD),
            result -> result.pnlMean().minus(result.certaintyEquivalent()));
    for (Function<Performance, Estimate> figure : figures) {
      double[] found = tested.stream().mapToDouble(r -> figure.apply(r.totals()).value()).toArray();
      Estimate expected = figure.apply(simulated);
      double error = Math.hypot(Markets.standardError(found), expected.standardError());
      assertThat(error).isLessThan(0.1 * Math.abs(expected.value()));
      assertThat(Markets.mean(found)).isCloseTo(expected.value(), within(3 * error));
    }
    assertThat(tested.get(0).certaintyEquivalent().value())
        .isEqualTo(tested.get(0).totals().certaintyEquivalent().value());
  }
}
