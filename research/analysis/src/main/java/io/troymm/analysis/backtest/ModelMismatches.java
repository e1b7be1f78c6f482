package io.troymm.analysis.backtest;

import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.underlying.Underlying;
import io.troymm.analysis.warning.FactorRange;
import io.troymm.analysis.warning.PriceRange;
import io.troymm.api.Days;
import io.troymm.backtest.CarryMode;
import io.troymm.backtest.Tape;
import io.troymm.dynamics.Dynamics;
import io.troymm.marketdata.PriceSeries;
import io.troymm.solver.Model;
import io.troymm.solver.internal.TerminalPenalties;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Warns where a model does not suit the prices, or has a part that a backtest leaves out. */
final class ModelMismatches {

  /** Larger moves of the basis, in bp, are spikes or rolls and say nothing of its noise. */
  private static final double WILD_MOVE = 15;

  private static final int FEWEST_ROWS = 100;

  private ModelMismatches() {}

  /** Returns the doubts about one underlying's prices, which are on its own part of the tape. */
  static List<String> ofPrices(
      Model model, Underlying underlying, PriceSeries prices, Tape tape, CarryMode carry) {
    List<String> warnings = new ArrayList<>();
    PriceRange.warning(
            model, model.layout().instruments().indexOf(underlying.spot()), prices.spot(0))
        .ifPresent(warnings::add);
    if (carry == CarryMode.FIXED) {
      underlying.basis().flatMap(name -> wrongCarry(model, name, prices)).ifPresent(warnings::add);
    }
    underlying.basis().flatMap(name -> unknownNoise(model, name, prices)).ifPresent(warnings::add);
    if (isOverScreened(tape)) {
      warnings.add(
          (tape.rowsSetAside()
                  + " rows are set aside as spikes or flicker, which is a lot; if they")
              + " are real moves of the basis, their risk is missing: --fixed-carry keeps every row");
    }
    return warnings;
  }

  /** Names the parts of a model that a backtest leaves out. */
  static List<String> ofModel(Model model) {
    List<String> warnings = new ArrayList<>();
    if (model.hasImpact()) {
      warnings.add("permanent impact shapes the policy but does not move recorded prices");
    }
    if (TerminalPenalties.anyIn(model)) {
      warnings.add("the horizon rolls in a backtest, so the terminal penalty is never charged");
    }
    return warnings;
  }

  /** Judges the quartile of the basis that is farther from the mean, which no spike moves. */
  private static Optional<String> wrongCarry(Model model, String name, PriceSeries prices) {
    int factor = model.dynamics().factors().indexOf(name);
    double carry = model.basisTerms(name).carry();
    double mean = model.dynamics().longRunMean(factor);
    double[] bases =
        IntStream.range(0, prices.size()).mapToDouble(prices::basisBp).sorted().toArray();
    double lower = bases[bases.length / 4] - carry;
    double upper = bases[3 * bases.length / 4] - carry;
    double typical = mean - lower > upper - mean ? lower : upper;
    return new FactorRange(model, factor)
        .warning(
            typical,
            ("a quarter of the rows are as far out, so basis."
                    + name
                    + ".carry, "
                    + NumberText.plain(carry))
                + " bp, does not suit these prices; set it, or leave out --fixed-carry");
  }

  private static boolean isOverScreened(Tape tape) {
    return tape.rowsSetAside() > 10 + tape.rows() / 20;
  }

  /** Roll's estimator: white noise of variance s² gives successive moves a covariance of −s². */
  private static Optional<String> unknownNoise(Model model, String name, PriceSeries prices) {
    Dynamics dynamics = model.dynamics();
    if (prices.size() < FEWEST_ROWS) {
      return Optional.empty();
    }
    double products = 0;
    for (int row = 2; row < prices.size(); row++) {
      double move = prices.basisBp(row) - prices.basisBp(row - 1);
      double before = prices.basisBp(row - 1) - prices.basisBp(row - 2);
      products += Math.max(Math.abs(move), Math.abs(before)) < WILD_MOVE ? move * before : 0;
    }
    double bounce = Math.sqrt(Math.max(0, -products / prices.size()));
    int factor = dynamics.factors().indexOf(name);
    double noise = model.basisTerms(name).observationNoise();
    int index = model.instrumentCount() + factor;
    double step = Math.sqrt(dynamics.covariance(index, index) * Days.of(prices.typicalStep()));
    if (bounce <= 2 * noise + step) {
      return Optional.empty();
    }
    return Optional.of(
        ("the basis bounces by about "
                + NumberText.significant(bounce, 2)
                + " bp from row to row, but")
            + (" basis." + name + ".observation_noise is " + NumberText.plain(noise))
            + ", so the dealer pays to chase noise; `troy calibrate` measures it");
  }
}
