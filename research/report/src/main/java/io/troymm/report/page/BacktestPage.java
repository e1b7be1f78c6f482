package io.troymm.report.page;

import io.troymm.analysis.backtest.BacktestFindings;
import io.troymm.analysis.backtest.BacktestRun;
import io.troymm.analysis.backtest.FirstPaths;
import io.troymm.analysis.backtest.TraceCsv;
import io.troymm.analysis.format.EstimateText;
import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.performance.Statistic;
import io.troymm.analysis.performance.Statistic.Group;
import io.troymm.backtest.BacktestResult;
import io.troymm.backtest.Mark;
import io.troymm.backtest.Tape;
import io.troymm.dynamics.Basis;
import io.troymm.report.html.Chart;
import io.troymm.report.html.ChartAxis;
import io.troymm.report.html.Page;
import io.troymm.report.html.Series;
import io.troymm.simulation.Estimate;
import io.troymm.simulation.Part;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A backtest as a page: the results, then the first path against time. */
public final class BacktestPage {
  /** The most marks of a path that a page can draw and stay light. */
  public static final int MOST_POINTS = 4000;

  private static final int MOST_JUMPS = 200;

  private final BacktestFindings findings;
  private final Model model;
  private final List<BacktestRun> runs;
  private final Page page;
  private final FirstPaths firstPaths;

  private BacktestPage(BacktestFindings findings, FirstPaths firstPaths) {
    this.findings = findings;
    model = findings.model();
    runs = findings.runs();
    page = new Page("Backtest of " + model.name());
    this.firstPaths = firstPaths;
  }

  /** Returns the document. */
  public static String html(BacktestFindings findings, FirstPaths firstPaths) {
    return new BacktestPage(findings, firstPaths).build();
  }

  private String build() {
    findings.warnings().forEach(page::warning);
    results();
    page.figure(bars("Mean P&L by source", Group.SPLIT, "P&L", model.currency(), money(1)));
    page.figure(bars("Volume shares", Group.VOLUME_SHARE, "Share of volume", "%", 100));

    int stride = firstPaths.stride();
    page.section("The first path")
        .note(
            "One history of clients, on the recorded prices."
                + (stride > 1 ? " One row in " + stride + " is drawn; --trace has all." : ""));
    List<List<Mark>> paths = firstPaths.marks();
    List<Mark> first = paths.get(0);
    if (!model.dynamics().bases().isEmpty()) {
      basis(first);
    }
    if (first.get(0).volatilityForecast().isPresent()) {
      volatility(first);
    }
    positions(first);
    pnl(paths);
    findings
        .leftOut(MOST_JUMPS)
        .ifPresent(
            jumps ->
                page.section("Jumps left out")
                    .note(jumps.title())
                    .table(jumps.headings(), jumps.rows()));
    page.section("Prices");
    findings.summary().forEach(page::note);
    return page.html();
  }

  private void results() {
    List<List<String>> rows = new ArrayList<>();
    for (BacktestRun run : runs) {
      BacktestResult result = run.result();
      rows.add(
          List.of(
              run.name(),
              cell(result.totals().pnlMean(), 1),
              cell(result.totals().pnlMean(), money(1)),
              cell(result.certaintyEquivalent(), 1),
              cell(result.hourlySharpeRatio(), 1),
              cell(result.totals().pnlMean(Part.BASIS), 1),
              NumberText.significant(result.basisHistoryError(), 2)));
    }
    String unit = " (bp·" + model.unit() + ")";
    page.section("Results")
        .note("From " + findings.tape().start() + " to " + findings.tape().end() + ".")
        .note(
            "± is the standard error over clients, on these prices. The history error is what other"
                + " prices would change. Carry and rolls are in no P&L.")
        .table(
            List.of(
                "Run",
                "P&L" + unit,
                "P&L (" + model.currency() + ")",
                "Certainty equivalent" + unit,
                "Sharpe ratio of an hour",
                "Basis P&L" + unit,
                "Its history error" + unit),
            rows);
  }

  /** Draws one group of figures, with a bar for each run. */
  private Chart bars(String title, Group group, String axis, String unit, double scale) {
    List<String> labels =
        runs.stream()
            .flatMap(run -> run.figures().stream())
            .filter(figure -> figure.group() == group && figure.estimate().value() != 0)
            .map(Statistic::label)
            .distinct()
            .toList();
    Chart chart =
        new Chart(title, ChartAxis.categories("Source", labels), ChartAxis.linear(axis, unit));
    for (BacktestRun run : runs) {
      double[] values = new double[labels.size()];
      double[] errors = new double[labels.size()];
      for (Statistic figure : run.figures()) {
        int at = labels.indexOf(figure.label());
        if (figure.group() == group && at >= 0) {
          values[at] = scale * figure.estimate().value();
          errors[at] = scale * figure.estimate().standardError();
        }
      }
      chart.add(Series.bars(run.name(), values).errors(errors));
    }
    return chart;
  }

  private void basis(List<Mark> marks) {
    page.figure(
        timeChart("Gap between the prices, and carry as known at the time", "Gap", "bp")
            .add(line("gap", marks, mark -> Basis.of(mark.futures(), mark.spot(), 0)))
            .add(line("carry", marks, Mark::carry)));
    Chart factors = timeChart("Basis net of carry, as the dealer filtered it", "Factor", "bp");
    for (String factor : model.layout().factors()) {
      factors.add(line(factor, marks, mark -> mark.state().factor(factor)));
    }
    page.figure(factors);
  }

  private void volatility(List<Mark> marks) {
    Tape tape = findings.tape();
    List<Mark> followed =
        marks.stream().filter(mark -> tape.volatilityAfter(mark.time()).isPresent()).toList();
    if (!followed.isEmpty()) {
      page.figure(
          timeChart("Volatility: the desk's forecast, and what followed", "Volatility", "bp/√day")
              .add(
                  line(
                      "realised next", followed, m -> tape.volatilityAfter(m.time()).orElseThrow()))
              .add(line("forecast", followed, m -> m.volatilityForecast().orElseThrow())));
    }
  }

  private void positions(List<Mark> marks) {
    List<String> instruments = model.layout().instruments();
    Chart chart = timeChart(titled("Positions"), "Position", model.terms(0).unit());
    for (String name : instruments) {
      chart.add(line(name, marks, mark -> mark.state().position(name)));
    }
    if (instruments.size() > 1) {
      chart.add(
          line("net", marks, m -> instruments.stream().mapToDouble(m.state()::position).sum()));
    }
    page.figure(chart);
  }

  private void pnl(List<List<Mark>> paths) {
    Chart totals = timeChart("Cumulative P&L", "P&L", model.currency());
    for (int c = 0; c < paths.size(); c++) {
      totals.add(line(runs.get(c).name(), paths.get(c), mark -> money(mark.pnl())));
    }
    Chart split = timeChart(titled("Cumulative P&L by source"), "P&L", model.currency());
    for (Part part : TraceCsv.PARTS) {
      split.add(line(TraceCsv.name(part).replace('_', ' '), paths.get(0), m -> money(m.pnl(part))));
    }
    page.figure(totals).figure(split);
  }

  private String titled(String title) {
    return title + ": " + runs.get(0).name();
  }

  private double money(double pnl) {
    return model.inCurrency(pnl);
  }

  private static Chart timeChart(String title, String axis, String unit) {
    return new Chart(title, ChartAxis.time(), ChartAxis.linear(axis, unit)).wide();
  }

  private static Series line(String name, List<Mark> marks, ToDoubleFunction<Mark> value) {
    return Series.steps(
        name,
        marks.stream().mapToDouble(mark -> mark.time().toEpochMilli() / 1e3).toArray(),
        marks.stream().mapToDouble(value).toArray());
  }

  private static String cell(Estimate estimate, double scale) {
    return String.join(" ± ", EstimateText.cells(estimate, scale));
  }
}
