package io.troymm.report.page;

import io.troymm.analysis.backtest.BacktestFindings;
import io.troymm.analysis.backtest.BacktestRun;
import io.troymm.analysis.backtest.FirstPaths;
import io.troymm.analysis.backtest.FirstPaths.Moment;
import io.troymm.analysis.backtest.TraceCsv;
import io.troymm.analysis.format.EstimateText;
import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.format.TextTable;
import io.troymm.analysis.performance.Statistic;
import io.troymm.analysis.performance.Statistic.Group;
import io.troymm.analysis.underlying.Underlying;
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

    findings.byUnderlying().ifPresent(this::byUnderlying);
    int stride = firstPaths.stride();
    page.section("The first path")
        .note(
            "One history of clients, on the recorded prices."
                + (stride > 1 ? " One row in " + stride + " is drawn; --trace has all." : ""));
    if (findings.isBook()) {
      pnl();
      for (Underlying underlying : findings.underlyings()) {
        page.section(underlying.label("the first path"));
        path(underlying);
      }
    } else {
      path(findings.underlyings().get(0));
      pnl();
    }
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
                model.objective().valueTitle() + unit,
                "Sharpe ratio of an hour",
                "Basis P&L" + unit,
                "Its history error" + unit),
            rows);
  }

  private void byUnderlying(TextTable table) {
    List<Underlying> all = findings.underlyings();
    Chart chart =
        new Chart(
            "Mean P&L by underlying",
            ChartAxis.categories("Underlying", all.stream().map(Underlying::name).toList()),
            ChartAxis.linear("P&L", model.currency()));
    for (BacktestRun run : runs) {
      List<Estimate> means = all.stream().map(each -> run.result().pnlMean(each.spot())).toList();
      chart.add(
          Series.bars(run.name(), means.stream().mapToDouble(mean -> money(mean.value())).toArray())
              .errors(means.stream().mapToDouble(mean -> money(mean.standardError())).toArray()));
    }
    page.section("By underlying")
        .note(
            ("Mean P&L in bp·" + model.unit() + ". Each underlying has the trades and positions in")
                + " its spot and its derivative, whichever risk they were meant to offset.")
        .table(
            table.headings().stream().map(name -> name.replace("+-", "±")).toList(), table.rows())
        .figure(chart.wide());
  }

  private void path(Underlying underlying) {
    List<Mark> marks = firstPaths.marks(underlying);
    if (underlying.basis().isPresent()) {
      basis(underlying, marks);
    }
    if (marks.get(0).volatilityForecast().isPresent()) {
      volatility(findings.tape().part(underlying.spot()), marks);
    }
    positions(underlying, marks);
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
    // A book has a bar for the hedges in each instrument, whose names need the room.
    return findings.isBook() ? chart.wide() : chart;
  }

  private void basis(Underlying underlying, List<Mark> marks) {
    page.figure(
        timeChart("Gap between the prices, and carry as known at the time", "Gap", "bp")
            .add(line("gap", marks, mark -> Basis.of(mark.futures(), mark.spot(), 0)))
            .add(line("carry", marks, Mark::carry)));
    Chart factors = timeChart("Basis net of carry, as the dealer filtered it", "Factor", "bp");
    for (String factor : model.dynamics().restrictedTo(List.of(underlying.spot())).factors()) {
      factors.add(line(factor, marks, mark -> mark.state().factor(factor)));
    }
    page.figure(factors);
  }

  private void volatility(Tape tape, List<Mark> marks) {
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

  private void positions(Underlying underlying, List<Mark> marks) {
    List<String> instruments = underlying.instruments();
    String unit = model.terms(model.layout().instruments().indexOf(underlying.spot())).unit();
    Chart chart = timeChart(titled("Positions"), "Position", unit);
    for (String name : instruments) {
      chart.add(line(name, marks, mark -> mark.state().position(name)));
    }
    if (instruments.size() > 1) {
      chart.add(
          line("net", marks, m -> instruments.stream().mapToDouble(m.state()::position).sum()));
    }
    page.figure(chart);
  }

  private void pnl() {
    List<List<Moment>> paths = firstPaths.moments();
    Chart totals = timeChart("Cumulative P&L", "P&L", model.currency());
    for (int c = 0; c < paths.size(); c++) {
      totals.add(total(runs.get(c).name(), paths.get(c), Mark::pnl));
    }
    Chart split = timeChart(titled("Cumulative P&L by source"), "P&L", model.currency());
    for (Part part : TraceCsv.parts(model)) {
      split.add(total(TraceCsv.name(part).replace('_', ' '), paths.get(0), m -> m.pnl(part)));
    }
    page.figure(totals).figure(split);
    if (findings.isBook()) {
      Chart parts = timeChart(titled("Cumulative P&L by underlying"), "P&L", model.currency());
      for (Underlying each : findings.underlyings()) {
        parts.add(line(each.name(), firstPaths.marks(each), mark -> money(mark.pnl())));
      }
      page.figure(parts);
    }
  }

  private Series total(String name, List<Moment> moments, ToDoubleFunction<Mark> pnl) {
    return Series.steps(
        name,
        moments.stream().mapToDouble(moment -> moment.time().toEpochMilli() / 1e3).toArray(),
        moments.stream().mapToDouble(moment -> money(moment.sum(pnl))).toArray());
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
