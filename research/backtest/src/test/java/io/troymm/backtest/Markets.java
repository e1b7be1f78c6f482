package io.troymm.backtest;

import io.troymm.api.Progress;
import io.troymm.calibration.SyntheticMarket;
import io.troymm.dynamics.ou.Ou;
import io.troymm.fixtures.Models;
import io.troymm.marketdata.PriceSeries;
import io.troymm.simulation.Sampling;
import io.troymm.solver.BasisTerms;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import io.troymm.solver.riccati.RiccatiSolver;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Models, prices and runs for the tests. */
final class Markets {
  /** A Sunday's open. */
  static final Instant START = Instant.parse("2025-01-05T23:00:00Z");

  static final Duration MINUTE = Duration.ofMinutes(1);

  private Markets() {}

  /** Returns gold with ticks and lots, and with the noise that the dealer believes in. */
  static Model desk(double noise) {
    InstrumentTerms ounce = InstrumentTerms.of("oz", 2050);
    return Models.gold().toBuilder()
        .terms("spot", ounce.withTickSize(0.01).withLotSize(10))
        .terms("futures", ounce.withLotSize(100))
        .basisTerms("efp", new BasisTerms(0, noise))
        .build();
  }

  static SyntheticMarket gold() {
    return SyntheticMarket.of(Models.gold().dynamics(), 2050);
  }

  static SyntheticMarket constantBasis() {
    return SyntheticMarket.of(Ou.of(140, 0, 8), 2050);
  }

  static Backtest backtest(Model model, PriceSeries prices, CarryMode carry) {
    return Backtest.of(model, new RiccatiSolver().solve(model), Tape.of(model, prices, carry));
  }

  static BacktestResult run(Backtest backtest, int paths, long seed) {
    return backtest.run(Sampling.of(paths, seed), Progress.NONE);
  }

  static List<Mark> trace(Backtest backtest, long seed) {
    List<Mark> marks = new ArrayList<>();
    backtest.trace(Sampling.of(1, seed), 0, marks::add);
    return marks;
  }

  static double mean(double[] sample) {
    return Arrays.stream(sample).average().orElseThrow();
  }

  static double deviation(double[] sample) {
    double mean = mean(sample);
    double squares = Arrays.stream(sample).map(x -> (x - mean) * (x - mean)).sum();
    return Math.sqrt(squares / (sample.length - 1));
  }

  static double standardError(double[] sample) {
    return deviation(sample) / Math.sqrt(sample.length);
  }
}
