package io.troymm.backtest;

import static io.troymm.backtest.Markets.MINUTE;
import static io.troymm.backtest.Markets.START;
import static io.troymm.backtest.Markets.mean;
import static io.troymm.backtest.Markets.standardError;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.calibration.Accrual;
import io.troymm.calibration.SyntheticMarket;
import io.troymm.dynamics.ou.Ou;
import io.troymm.marketdata.PriceSeries;
import io.troymm.simulation.Part;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class FalseProfitTest {
  /** Whether or not the dealer knows of the noise. Its errors are over independent histories. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 2})
  void noiseOnAConstantBasisEarnsNothing(double believedNoise) {
    SyntheticMarket market = Markets.constantBasis().carry(Accrual.NONE, 50, 0).noise(2);
    double[] booked = new double[40];
    double[] atPricesSeen = new double[booked.length];
    for (int h = 0; h < booked.length; h++) {
      PriceSeries prices = market.draw(START, Duration.ofHours(24), Duration.ofMinutes(5), h);
      List<Mark> marks =
          Markets.trace(
              Markets.backtest(Markets.desk(believedNoise), prices, CarryMode.TRACKED), h);
      booked[h] = marks.get(marks.size() - 1).pnl(Part.BASIS);
      for (int row = 1; row < marks.size(); row++) {
        double move = prices.basisBp(row) - prices.basisBp(row - 1);
        atPricesSeen[h] += marks.get(row).state().position("futures") * move;
      }
    }
    assertThat(mean(booked)).isCloseTo(0, within(3 * standardError(booked)));
    if (believedNoise == 0) {
      // The same trades, settled at the prices that prompted them, would show the false profit.
      assertThat(mean(atPricesSeen)).isGreaterThan(10 * standardError(booked));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"LINEAR", "DAILY"})
  void carryAndARollEarnNothing(Accrual clock) {
    PriceSeries prices =
        Markets.constantBasis()
            .carry(clock, 15, -2)
            .roll(START.plus(Duration.ofHours(24 * 9 + 10)), 100)
            .flicker(Duration.ofHours(2))
            .breaks(true)
            .draw(START, Duration.ofDays(12), Duration.ofMinutes(5), 1);
    BacktestResult tracked =
        Markets.run(Markets.backtest(Markets.desk(0), prices, CarryMode.TRACKED), 8, 1);
    BacktestResult naive =
        Markets.run(Markets.backtest(Markets.desk(0), prices, CarryMode.FIXED), 4, 1);
    double error = tracked.totals().pnlMean(Part.BASIS).standardError();
    assertThat(tracked.totals().pnlMean(Part.BASIS).value()).isCloseTo(0, within(3 * error));
    assertThat(Math.abs(naive.totals().pnlMean(Part.BASIS).value())).isGreaterThan(30 * error);
  }

  /** Fitting a trend to a random walk leaves a residual that reverts, which must not be booked. */
  @Test
  void trackingCarryMakesNoReversionOutOfARandomWalk() {
    SyntheticMarket market = SyntheticMarket.of(Ou.of(140, 5, 0), 2050);
    double[] booked = new double[30];
    for (int h = 0; h < booked.length; h++) {
      PriceSeries prices = market.draw(START, Duration.ofDays(4), Duration.ofMinutes(15), h);
      List<Mark> marks =
          Markets.trace(Markets.backtest(Markets.desk(0), prices, CarryMode.TRACKED), h);
      booked[h] = marks.get(marks.size() - 1).pnl(Part.BASIS);
    }
    assertThat(mean(booked)).isCloseTo(0, within(3 * standardError(booked)));
  }

  @Test
  void trueReversionIsEarnedAndTheHistoryErrorIsItsScatter() {
    double[] booked = new double[30];
    double[] errors = new double[booked.length];
    for (int h = 0; h < booked.length; h++) {
      PriceSeries prices = Markets.gold().draw(START, Duration.ofDays(2), MINUTE, h);
      BacktestResult result =
          Markets.run(Markets.backtest(Markets.desk(0), prices, CarryMode.TRACKED), 2, h);
      booked[h] = result.totals().pnlMean(Part.BASIS).value();
      errors[h] = result.basisHistoryError();
    }
    assertThat(mean(booked)).isGreaterThan(3 * standardError(booked));
    // A deviation from 30 draws is known to 13%.
    assertThat(mean(errors) / Markets.deviation(booked)).isCloseTo(1, within(3 * 0.13));
  }
}
