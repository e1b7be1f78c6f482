package io.troymm.cli.backtest;

import io.troymm.backtest.Backtest;
import io.troymm.backtest.BacktestResult;
import io.troymm.cli.simulate.Figure;
import io.troymm.cli.simulate.Figure.Group;
import java.util.ArrayList;
import java.util.List;

/** One solver's dealer, with or without futures, and how it did. */
record Contender(String name, String solver, Backtest backtest, BacktestResult result) {
  /** Returns the figures of a simulation, with risk measured hour by hour. */
  List<Figure> figures() {
    List<Figure> figures = new ArrayList<>(headlines());
    Figure.of(result.totals()).stream().filter(f -> !f.group().isHeadline()).forEach(figures::add);
    return figures;
  }

  /** Returns the headline figures less another contender's, path by path. */
  List<Figure> minus(Contender base) {
    return Figure.differences(headlines(), base.headlines());
  }

  private List<Figure> headlines() {
    return List.of(
        new Figure(Group.PNL, "pnl_mean", "mean", result.totals().pnlMean()),
        new Figure(Group.PNL, "pnl_sd", "deviation among paths", result.totals().pnlDeviation()),
        new Figure(
            Group.PNL,
            "certainty_equivalent",
            "certainty equivalent",
            result.certaintyEquivalent()),
        new Figure(Group.PNL, "hourly_pnl_mean", "mean of an hour", result.hourlyMean()),
        new Figure(Group.PNL, "hourly_pnl_sd", "deviation of an hour", result.hourlyDeviation()),
        new Figure(
            Group.RATIO, "sharpe_ratio", "Sharpe ratio of an hour", result.hourlySharpeRatio()));
  }
}
