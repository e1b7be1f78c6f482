package io.troymm.cli.backtest;

import io.troymm.backtest.BacktestResult;
import io.troymm.backtest.Mark;
import io.troymm.cli.html.Axis;
import io.troymm.cli.html.Chart;
import io.troymm.cli.html.Page;
import io.troymm.cli.html.Series;
import io.troymm.cli.output.Numbers;
import io.troymm.cli.simulate.Figure;
import io.troymm.cli.simulate.Figure.Group;
import io.troymm.cli.simulate.PerformanceText;
import io.troymm.dynamics.Basis;
import io.troymm.simulation.Estimate;
import io.troymm.simulation.Part;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A backtest as a page: the results, then the first path against time. */
final class BacktestPage {
  private static final int MOST_POINTS = 4000;

  private final Findings findings;
  private final Model model;
  private final List<Contender> contenders;
  private final Page page;
  private final int stride;

  private BacktestPage(Findings findings) {
    this.findings = findings;
    model = findings.model();
    contenders = findings.contenders();
    page = new Page("Backtest of " + model.name());
    stride = 1 + findings.tape().rows() / MOST_POINTS;
  }

  static String html(Findings findings) {
    return new BacktestPage(findings).build();
  }

  private String build() {
    findings.warnings().forEach(page::warning);
    results();
    page.figure(bars("Mean P&L by source", Group.SPLIT, "P&L", model.currency(), money(1)));
    page.figure(bars("Volume shares", Group.VOLUME_SHARE, "Share of volume", "%", 100));

    page.section("The first path")
        .note(
            "One history of clients, on the recorded prices."
                + (stride > 1 ? " One row in " + stride + " is drawn; --trace has all." : ""));
    List<List<Mark>> paths = contenders.stream().map(this::firstPath).toList();
    List<Mark> first = paths.get(0);
    if (!model.dynamics().bases().isEmpty()) {
      basis(first);
    }
    positions(first);
    pnl(paths);
    page.section("Prices");
    findings.summary().forEach(page::note);
    return page.html();
  }

  private void results() {
    List<List<String>> rows = new ArrayList<>();
    for (Contender contender : contenders) {
      BacktestResult result = contender.result();
      rows.add(
          List.of(
              contender.name(),
              cell(result.totals().pnlMean(), 1),
              cell(result.totals().pnlMean(), money(1)),
              cell(result.certaintyEquivalent(), 1),
              cell(result.hourlySharpeRatio(), 1),
              cell(result.totals().pnlMean(Part.BASIS), 1),
              Numbers.significant(result.basisHistoryError(), 2)));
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

  /** Draws one group of figures, with a bar for each contender. */
  private Chart bars(String title, Group group, String axis, String unit, double scale) {
    List<String> labels =
        contenders.stream()
            .flatMap(contender -> contender.figures().stream())
            .filter(figure -> figure.group() == group && figure.estimate().value() != 0)
            .map(Figure::label)
            .distinct()
            .toList();
    Chart chart = new Chart(title, Axis.categories("Source", labels), Axis.linear(axis, unit));
    for (Contender contender : contenders) {
      double[] values = new double[labels.size()];
      double[] errors = new double[labels.size()];
      for (Figure figure : contender.figures()) {
        int at = labels.indexOf(figure.label());
        if (figure.group() == group && at >= 0) {
          values[at] = scale * figure.estimate().value();
          errors[at] = scale * figure.estimate().standardError();
        }
      }
      chart.add(Series.bars(contender.name(), values).errors(errors));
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
      totals.add(line(contenders.get(c).name(), paths.get(c), mark -> money(mark.pnl())));
    }
    Chart split = timeChart(titled("Cumulative P&L by source"), "P&L", model.currency());
    for (Part part : TraceCsv.PARTS) {
      split.add(line(TraceCsv.name(part).replace('_', ' '), paths.get(0), m -> money(m.pnl(part))));
    }
    page.figure(totals).figure(split);
  }

  private List<Mark> firstPath(Contender contender) {
    List<Mark> marks = new ArrayList<>();
    int[] count = {0};
    contender
        .backtest()
        .trace(
            findings.sampling(),
            0,
            mark -> {
              if (count[0]++ % stride == 0 || mark.time().equals(findings.tape().end())) {
                marks.add(mark);
              }
            });
    return marks;
  }

  private String titled(String title) {
    return title + ": " + contenders.get(0).name();
  }

  private double money(double pnl) {
    return model.inCurrency(pnl);
  }

  private static Chart timeChart(String title, String axis, String unit) {
    return new Chart(title, Axis.time(), Axis.linear(axis, unit)).wide();
  }

  private static Series line(String name, List<Mark> marks, ToDoubleFunction<Mark> value) {
    return Series.steps(
        name,
        marks.stream().mapToDouble(mark -> mark.time().toEpochMilli() / 1e3).toArray(),
        marks.stream().mapToDouble(value).toArray());
  }

  private static String cell(Estimate estimate, double scale) {
    return String.join(" ± ", PerformanceText.cells(estimate, scale));
  }
}
