package io.troymm.backtest;

import static io.troymm.backtest.Markets.MINUTE;
import static io.troymm.backtest.Markets.START;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.troymm.api.Policy;
import io.troymm.api.Progress;
import io.troymm.calibration.Accrual;
import io.troymm.calibration.SyntheticMarket;
import io.troymm.carry.events.KnownRolls;
import io.troymm.desk.Replay;
import io.troymm.desk.Strategy;
import io.troymm.dynamics.ou.Ou;
import io.troymm.fixtures.Models;
import io.troymm.marketdata.PriceSeries;
import io.troymm.simulation.Estimate;
import io.troymm.simulation.Part;
import io.troymm.simulation.Performance;
import io.troymm.simulation.Sampling;
import io.troymm.simulation.Simulation;
import io.troymm.solver.DeskTerms;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.RiccatiSolver;
import io.troymm.solver.twoscale.TwoScaleSolver;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BacktestTest {
  private static final Model DESK = Markets.desk(0.5);
  private static final PriceSeries FLAWED =
      Markets.gold()
          .carry(Accrual.DAILY, 30, -2)
          .roll(START.plus(Duration.ofHours(30)), 90)
          .flicker(Duration.ofHours(1))
          .spikes(3, 30)
          .noise(0.5)
          .breaks(true)
          .draw(START, Duration.ofDays(2), MINUTE, 1);

  /** The change is a small move of the basis or a large one. The roll's time is known. */
  @ParameterizedTest
  @ValueSource(doubles = {1.0003, 1.02})
  void laterPricesChangeNoEarlierDecision(double factor) {
    List<Mark> marks = withKnownRoll(FLAWED);
    for (int cut : new int[] {10, 500, 1380, 1900}) {
      List<Mark> other = withKnownRoll(scaledFrom(cut, factor));
      int earlier = (int) marks.stream().filter(m -> m.time().isBefore(FLAWED.time(cut))).count();
      assertThat(other.subList(0, earlier)).isEqualTo(marks.subList(0, earlier));
      assertThat(other.get(other.size() - 1).pnl()).isNotEqualTo(marks.get(marks.size() - 1).pnl());
      if (other.get(earlier).time().equals(marks.get(earlier).time())) {
        assertThat(other.get(earlier).state().position("futures"))
            .isEqualTo(marks.get(earlier).state().position("futures"));
      }
    }
  }

  private static List<Mark> withKnownRoll(PriceSeries prices) {
    KnownRolls roll = KnownRolls.given(List.of(START.plus(Duration.ofHours(30))), List.of());
    Tape tape = Tape.of(DESK, prices, CarryMode.TRACKED, Instant.MIN, roll);
    return Markets.trace(Backtest.of(DESK, new RiccatiSolver().solve(DESK), tape), 7);
  }

  @Test
  void cashPlusMarksEqualsTheSplitAtEveryRow() {
    List<Mark> marks = Markets.trace(Markets.backtest(DESK, FLAWED, CarryMode.TRACKED), 1);
    for (Mark mark : marks) {
      double value =
          mark.state().position("spot") * mark.spot()
              + mark.state().position("futures") * mark.futures();
      assertThat(DESK.inCurrency(mark.cash()) + value)
          .isCloseTo(DESK.inCurrency(mark.pnl()), within(1e-4));
    }
    Mark last = marks.get(marks.size() - 1);
    assertThat(last.pnl(Part.SPREAD)).isPositive();
    assertThat(last.pnl(Part.HEDGE_COST)).isNegative();
    assertThat(last.pnl(Part.SPOT) * last.pnl(Part.BASIS)).isNotZero();
  }

  @Test
  void oneSeedGivesOneResultAndItsTraces() {
    Backtest backtest = Markets.backtest(DESK, FLAWED.slice(0, 300), CarryMode.TRACKED);
    Sampling sampling = new Sampling(3, 5, 1);
    BacktestResult result = backtest.run(sampling, Progress.NONE);
    assertThat(backtest.run(new Sampling(3, 5, 3), Progress.NONE).certaintyEquivalent())
        .hasToString(result.certaintyEquivalent().toString());

    // Each hour's P&L, from the traces: rows 0 to 299 make four hours and 59 minutes.
    double[][] pnl = new double[3][300];
    for (int path = 0; path < 3; path++) {
      double[] own = pnl[path];
      backtest.trace(
          sampling,
          path,
          mark ->
              own[(int) Duration.between(FLAWED.time(0), mark.time()).toMinutes()] = mark.pnl());
    }
    double mean = (pnl[0][299] + pnl[1][299] + pnl[2][299]) / 3;
    double variance = 0;
    for (double[] own : pnl) {
      for (int from = 0; from < 299; from += 60) {
        int to = Math.min(from + 60, 299);
        variance += Math.pow(own[to] - own[from] - mean * (to - from) / 299, 2) / 3;
      }
    }
    assertThat(result.totals().pnlMean().value()).isCloseTo(mean, within(1e-6));
    assertThat(result.certaintyEquivalent().value())
        .isCloseTo(mean - 3e-4 / 2 * variance, within(1e-6));
    assertThat(result.hourlyDeviation().value())
        .isCloseTo(Math.sqrt(variance * 60 / 299), within(1e-6));
  }

  @Test
  void limitsBindAsTheyDoLive() {
    Model limited =
        DESK.toBuilder()
            .terms("spot", InstrumentTerms.of("oz", 2050).withPositionLimit(800))
            .build();
    List<Mark> marks = Markets.trace(Markets.backtest(limited, FLAWED, CarryMode.TRACKED), 1);
    assertThat(
            marks.stream().mapToDouble(m -> Math.abs(m.state().position("spot"))).max().orElse(0))
        .isBetween(700.0, 800.0);
  }

  /** The largest size is 5,000: a limit under half of that always withdraws a side of it. */
  @Test
  void theTimeAtALimitIsCounted() {
    assertThat(timeAtLimit(2400)).isCloseTo(1, within(1e-12));
    assertThat(timeAtLimit(7000)).isStrictlyBetween(0.0, 1.0);
    assertThat(timeAtLimit(1e9)).isZero();
  }

  private static double timeAtLimit(double limit) {
    Model limited =
        DESK.toBuilder()
            .terms("spot", InstrumentTerms.of("oz", 2050).withPositionLimit(limit))
            .build();
    Backtest backtest = Markets.backtest(limited, FLAWED.slice(0, 600), CarryMode.TRACKED);
    return Markets.run(backtest, 2, 1).timeAtLimit().value();
  }

  /**
   * The simulator shares no code for clients, hedges or accounts. Spot is held near its reference.
   */
  @Test
  void onTheModelsOwnPricesItAgreesWithMonteCarlo() {
    Model model = Models.gold();
    Policy policy = new RiccatiSolver().solve(model);
    Performance simulated = Simulation.of(model, Sampling.of(4000, 1)).run(policy);
    int histories = 500;
    Performance[] tested = new Performance[histories];
    SyntheticMarket market = SyntheticMarket.of(Ou.of(1, 5, 8), 2050);
    for (int h = 0; h < histories; h++) {
      PriceSeries prices = fromRest(market.draw(START, Duration.ofMinutes(61), MINUTE, h));
      Backtest backtest = Backtest.of(model, policy, Tape.of(model, prices, CarryMode.FIXED));
      tested[h] = Markets.run(backtest, 2, h).totals();
    }
    List<Function<Performance, Estimate>> figures =
        List.of(
            result -> result.pnlMean(Part.SPREAD),
            result -> result.pnlMean(Part.HEDGE_COST),
            result -> result.pnlMean(Part.BASIS),
            Performance::clientVolume,
            result -> result.hedgeVolume("spot"),
            result -> result.hedgeVolume("futures"));
    for (Function<Performance, Estimate> figure : figures) {
      double[] sample = Arrays.stream(tested).map(figure).mapToDouble(Estimate::value).toArray();
      Estimate expected = figure.apply(simulated);
      double error = Math.hypot(Markets.standardError(sample), expected.standardError());
      assertThat(Markets.mean(sample)).isCloseTo(expected.value(), within(3 * error));
    }
  }

  /** The two book their trades apart, and the backtest bears the real moves of spot. */
  @Test
  void inLotsItAgreesWithTheSimulationAsTraded() {
    Model model = Markets.desk(0).toBuilder().dynamics(Ou.of(320, 0, 8)).build();
    Strategy strategy = Strategy.of(model, new TwoScaleSolver(), "");
    Performance simulated =
        Simulation.of(model, Sampling.of(100, 1))
            .withPolicyHeld()
            .lasting(1)
            .runAsTraded(strategy, Progress.NONE);
    SyntheticMarket market = SyntheticMarket.of(model.dynamics(), 2050);
    double[] means = new double[60];
    double[] variances = new double[means.length];
    for (int h = 0; h < means.length; h++) {
      PriceSeries prices = market.draw(START, Duration.ofMinutes(1441), MINUTE, h);
      BacktestResult result =
          Markets.run(Backtest.of(strategy, Tape.of(model, prices, CarryMode.FIXED)), 2, h);
      means[h] = result.totals().pnlMean().value();
      variances[h] = 24 * Math.pow(result.hourlyDeviation().value(), 2);
    }

    Estimate mean = simulated.pnlMean();
    assertThat(Markets.mean(means))
        .isCloseTo(
            mean.value(),
            within(3 * Math.hypot(Markets.standardError(means), mean.standardError())));
    // Each history's hours are measured from their own mean, which takes a 48th of their variance.
    assertThat(Markets.mean(variances) * 48 / 47)
        .isCloseTo(
            Math.pow(simulated.pnlDeviation().value(), 2),
            within(3.5 * Markets.standardError(variances)));
  }

  @Test
  void theJournalOfAPathReplaysAndEndsAsItsTraceDoes(@TempDir Path folder) throws IOException {
    Model model = DESK.toBuilder().desk(DeskTerms.DEFAULT.withVolatilityTracking(true)).build();
    Strategy strategy = Strategy.of(model, new TwoScaleSolver(), "");
    Backtest backtest = Backtest.of(strategy, Tape.of(model, FLAWED, CarryMode.TRACKED));
    List<Mark> marks = Markets.trace(backtest, 1);
    backtest.journal(Sampling.of(1, 1), 0, folder.resolve("journal"), "gold");
    double[] lastBid = {0};

    Replay replay =
        Replay.of(
            folder.resolve("journal"),
            source -> strategy,
            (n, ladder, desk) -> lastBid[0] = ladder.bid(0));

    assertThat(replay.mismatches()).isZero();
    assertThat(lastBid[0]).isEqualTo(marks.get(marks.size() - 1).bid());
    assertThat(marks.get(0).volatilityForecast()).isPresent();
  }

  /** Takes the decay of the first basis off every row, which starts the process at 0. */
  private static PriceSeries fromRest(PriceSeries prices) {
    return changed(prices, row -> 1 - prices.basisBp(0) * 1e-4 * Math.exp(-8 * prices.days(row)));
  }

  private static PriceSeries scaledFrom(int cut, double factor) {
    return changed(FLAWED, row -> row < cut ? 1 : factor);
  }

  private static PriceSeries changed(PriceSeries prices, IntToDoubleFunction futuresFactor) {
    long[] times = new long[prices.size()];
    double[] spot = new double[times.length];
    double[] futures = new double[times.length];
    for (int row = 0; row < times.length; row++) {
      times[row] = prices.epochNanos(row);
      spot[row] = prices.spot(row);
      futures[row] = prices.futures(row) * futuresFactor.applyAsDouble(row);
    }
    return PriceSeries.of(times, spot, futures);
  }
}
