package io.troymm.backtest;

import io.troymm.api.Progress;
import io.troymm.simulation.Estimate;
import io.troymm.simulation.Part;
import io.troymm.simulation.Performance;
import io.troymm.solver.Model;
import io.troymm.solver.Objective;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/**
 * What a policy earned on one history of prices, over many histories of clients. Immutable.
 *
 * <p>P&amp;L is in bp times the model's unit, at its reference price. A standard error tells what
 * other clients would change, and shrinks with more paths. A <em>history error</em> tells what
 * other prices would change, and does not.
 */
public final class BacktestResult {
  private final Performance totals;
  private final List<PathHistory> paths;
  private final double hours;
  private final Tape tape;
  private final double perCurrency;

  BacktestResult(Performance totals, List<PathHistory> paths, double hours, Tape tape) {
    this.totals = totals;
    this.paths = paths;
    this.hours = hours;
    this.tape = tape;
    perCurrency = 1 / totals.model().inCurrency(1);
  }

  /**
   * Returns the P&amp;L, its split and the volumes over the whole tape. Its measures of risk
   * compare whole paths on the same prices; those of this class suit a long tape better.
   */
  public Performance totals() {
    return totals;
  }

  /**
   * Returns the mean P&amp;L of the trades and positions in one underlying and its derivative, over
   * the whole tape. Those of a book add up to its total.
   *
   * @param underlying its name as an instrument, such as {@code gold_spot}
   * @since 0.2.0
   */
  public Estimate pnlMean(String underlying) {
    int index = tape.indexOf(underlying);
    return mean(path -> path.splits.get(index).values().stream().mapToDouble(pnl -> pnl).sum());
  }

  /**
   * Returns one part of an underlying's {@linkplain #pnlMean(String) mean P&amp;L}.
   *
   * @since 0.2.0
   */
  public Estimate pnlMean(String underlying, Part part) {
    int index = tape.indexOf(underlying);
    return mean(path -> path.splits.get(index).getOrDefault(part, 0.0));
  }

  /** Returns the mean P&amp;L in an hour of open market. */
  public Estimate hourlyMean() {
    return mean(path -> perCurrency * path.pnl / hours);
  }

  /** Returns the standard deviation of the P&amp;L in an hour of open market. */
  public Estimate hourlyDeviation() {
    ToDoubleFunction<PathHistory> variance = variance();
    double root = Math.sqrt(paths.stream().mapToDouble(variance).average().orElseThrow());
    // The tangent to the square root at the mean variance: it has the root's mean and its error.
    return mean(
        path ->
            root == 0 ? 0 : (variance.applyAsDouble(path) / root + root) / 2 / Math.sqrt(hours));
  }

  /** Returns the mean over the standard deviation of an hour's P&amp;L. */
  public Estimate hourlySharpeRatio() {
    return hourlyMean().dividedBy(hourlyDeviation());
  }

  /**
   * Returns the sum of each hour's certainty equivalent, to second order: the P&amp;L less γ/2
   * times the hours' variances. An exponential mean over a long tape would be that of its worst
   * path.
   *
   * <p>Under a running penalty it returns that objective, with the risk that was realised: the
   * P&amp;L less γ/2 times the squares of what price moves made in each hour.
   */
  public Estimate certaintyEquivalent() {
    if (totals.model().objective() == Objective.RUNNING_PENALTY) {
      return totals.certaintyEquivalent();
    }
    double gamma = totals.model().riskAversion();
    ToDoubleFunction<PathHistory> variance = variance();
    return mean(path -> perCurrency * path.pnl - gamma / 2 * variance.applyAsDouble(path));
  }

  /** Returns the cash that offset carry and rolls in the derivative's price. It is not P&amp;L. */
  public Estimate financing() {
    return mean(path -> perCurrency * path.financing);
  }

  /**
   * Returns every jump of the gap that is in no P&amp;L, in order, with what it would have made.
   *
   * @since 0.2.0
   */
  public List<LeftOutJump> leftOut() {
    List<LeftOutJump> jumps = new ArrayList<>();
    for (int u = 0; u < tape.parts.size(); u++) {
      for (int index = 0; index < tape.parts.get(u).jumps.size(); index++) {
        jumps.add(leftOut(u, index));
      }
    }
    return jumps.stream().sorted(Comparator.comparing(LeftOutJump::time)).toList();
  }

  private LeftOutJump leftOut(int underlying, int index) {
    UnderlyingTape part = tape.parts.get(underlying);
    Jump jump = part.jumps.get(index);
    DoubleSummaryStatistics pnl =
        paths.stream()
            .mapToDouble(path -> perCurrency * path.leftOut.get(underlying)[index])
            .summaryStatistics();
    return new LeftOutJump(
        part.name,
        part.prices.time(jump.row()),
        jump.kind(),
        jump.size(),
        pnl.getAverage(),
        pnl.getMin());
  }

  /** Returns the share of open time in which a limit withdrew a quote or held a hedge. */
  public Estimate timeAtLimit() {
    return mean(path -> path.hoursAtLimit / hours);
  }

  /**
   * Returns the share of open time in which the desk doubted a price, or found the basis out of its
   * band, and so traded in spot alone or not at all. In a book this counts the time in which one
   * underlying was closed and another open.
   *
   * @since 0.2.0
   */
  public Estimate timeGuarded() {
    return mean(path -> path.hoursGuarded / hours);
  }

  /**
   * Returns the number of paths that reached the desk's loss limit, and only reduced from then on.
   *
   * @since 0.2.0
   */
  public int pathsAtLossLimit() {
    return (int) paths.stream().filter(path -> path.hasHitLossLimit).count();
  }

  /** Returns the history error of the mean P&amp;L. */
  public double pnlHistoryError() {
    return historyError(path -> path.pnlByStretch);
  }

  /** Returns the history error of the mean P&amp;L from the basis. */
  public double basisHistoryError() {
    return historyError(path -> path.basisByStretch);
  }

  /** The error of a sum of stretches of time, taken as independent, from their scatter. */
  private double historyError(Function<PathHistory, double[]> stretches) {
    double[] means = new double[PathHistory.STRETCHES];
    for (PathHistory path : paths) {
      double[] own = stretches.apply(path);
      Arrays.setAll(means, s -> means[s] + perCurrency * own[s] / paths.size());
    }
    double centre = Arrays.stream(means).average().orElseThrow();
    double squares = Arrays.stream(means).map(x -> (x - centre) * (x - centre)).sum();
    return Math.sqrt(squares * means.length / (means.length - 1));
  }

  private ToDoubleFunction<PathHistory> variance() {
    double perHour = totals.pnlMean().value() / perCurrency / hours;
    return path -> perCurrency * perCurrency * path.squaredDeviations(perHour);
  }

  /** Averages a figure in the same batches as the totals, so that estimates can be paired. */
  private Estimate mean(ToDoubleFunction<PathHistory> figure) {
    Model model = totals.model();
    return Performance.measure(
            model,
            totals.sampling(),
            () -> (path, sum) -> sum.add(Part.SPREAD, figure.applyAsDouble(paths.get((int) path))),
            Progress.NONE)
        .pnlMean();
  }
}
