package io.troymm.analysis.backtest;

import io.troymm.analysis.performance.Statistic;
import io.troymm.analysis.performance.Statistic.Group;
import io.troymm.analysis.underlying.Underlying;
import io.troymm.backtest.Backtest;
import io.troymm.backtest.BacktestResult;
import io.troymm.simulation.Part;
import java.util.ArrayList;
import java.util.List;

/** One solver's dealer, with or without futures, and how it did. */
public record BacktestRun(String name, String solver, Backtest backtest, BacktestResult result) {
  /** Returns the figures of a simulation, with risk measured hour by hour. */
  public List<Statistic> figures() {
    List<Statistic> figures = new ArrayList<>(headlines());
    Statistic.of(result.totals()).stream()
        .filter(f -> !f.group().isHeadline())
        .forEach(figures::add);
    return figures;
  }

  /** Returns one underlying's share of the mean P&amp;L, and of each of its parts. */
  public List<Statistic> figures(Underlying underlying) {
    List<Statistic> figures = new ArrayList<>();
    figures.add(new Statistic(Group.PNL, "pnl_mean", "mean", result.pnlMean(underlying.spot())));
    for (Part part : Statistic.parts(result.totals().model())) {
      figures.add(Statistic.of(Group.SPLIT, part, result.pnlMean(underlying.spot(), part)));
    }
    return figures;
  }

  /** Returns the headline figures less another run's, path by path. */
  public List<Statistic> minus(BacktestRun base) {
    return Statistic.differences(headlines(), base.headlines());
  }

  private List<Statistic> headlines() {
    return List.of(
        new Statistic(Group.PNL, "pnl_mean", "mean", result.totals().pnlMean()),
        new Statistic(Group.PNL, "pnl_sd", "deviation among paths", result.totals().pnlDeviation()),
        new Statistic(
            Group.PNL,
            "certainty_equivalent",
            result.totals().model().objective().valueName(),
            result.certaintyEquivalent()),
        new Statistic(Group.PNL, "hourly_pnl_mean", "mean of an hour", result.hourlyMean()),
        new Statistic(Group.PNL, "hourly_pnl_sd", "deviation of an hour", result.hourlyDeviation()),
        new Statistic(
            Group.RATIO, "sharpe_ratio", "Sharpe ratio of an hour", result.hourlySharpeRatio()));
  }
}
