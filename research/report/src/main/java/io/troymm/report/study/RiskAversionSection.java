package io.troymm.report.study;

import io.troymm.analysis.detail.StudyDetails;
import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.study.result.Frontier;
import io.troymm.analysis.study.result.Frontier.Point;
import io.troymm.analysis.study.result.FrontierComparison;
import io.troymm.analysis.study.result.StudySubject;
import io.troymm.api.Days;
import io.troymm.report.html.Chart;
import io.troymm.report.html.ChartAxis;
import io.troymm.report.html.Page;
import io.troymm.report.html.Series;
import io.troymm.simulation.Estimate;
import io.troymm.simulation.Performance;
import io.troymm.solver.Hedge;
import io.troymm.solver.Model;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;

/** Charts of profit, risk and volume against γ. */
final class RiskAversionSection extends StudySection {
  RiskAversionSection(StudyDetails results, Page page) {
    super(results, page);
  }

  @Override
  String title() {
    return "Choosing the risk aversion";
  }

  @Override
  void draw() {
    for (FrontierComparison comparison : results.records(FrontierComparison.class)) {
      draw(comparison.frontiers(), comparison.own());
    }
  }

  private void draw(List<Frontier> frontiers, Frontier own) {
    String period = Days.format(subject.settings().duration());
    page.note(
        String.format(
            "Each point is %s paths of %s from a flat book, all on the same random numbers. To choose"
                + " γ, find on the frontier the risk that the desk can bear: the label beside the"
                + " point is the γ to give that solver. One γ is a different risk in each solver;"
                + " the frontier shows the risks that they share."
                + " Each %s is judged at the model's own γ.",
            NumberText.plain((double) subject.settings().sampling().paths()),
            period,
            subject.model().objective().valueName()));
    ChartAxis gamma = ChartAxis.log("Risk aversion γ", "per " + subject.pnlUnit());
    page.figure(meanAgainstRisk(frontiers).wide());
    page.figure(shares(own, gamma));
    page.figure(
        new Chart(
                "Profit and risk under " + own.solver(),
                gamma,
                ChartAxis.linear("P&L", subject.pathPnlUnit()))
            .add(line("mean", own, Point::riskAversion, Performance::pnlMean, 1).color(CLIENTS))
            .add(
                line("standard deviation", own, Point::riskAversion, Performance::pnlDeviation, 1)
                    .color(4)));
    table(frontiers);
  }

  private Chart meanAgainstRisk(List<Frontier> frontiers) {
    String unit = subject.pathPnlUnit();
    Chart chart =
        new Chart(
            "Frontier of profit against risk",
            ChartAxis.linear("Standard deviation of P&L", unit),
            ChartAxis.linear("Mean P&L", unit));
    // One solver's long tail would squeeze the part on which they can be compared.
    double shared = 1.2 * frontiers.stream().mapToDouble(Frontier::highestRisk).min().orElseThrow();
    for (Frontier frontier : frontiers) {
      Frontier shown = frontier.within(shared, subject.model().riskAversion());
      List<String> labels =
          shown.points().stream().map(p -> NumberText.scientific(p.riskAversion())).toList();
      chart.add(line(shown.solver(), shown, Point::risk, Performance::pnlMean, 1).labels(labels));
    }
    return chart;
  }

  private Chart shares(Frontier own, ChartAxis gamma) {
    Chart chart =
        new Chart(
                "Volume shares under " + own.solver(),
                gamma,
                ChartAxis.linear("Share of volume", "%"))
            .add(share("clients", own, Performance::clientVolume).color(CLIENTS));
    for (Hedge hedge : subject.model().hedges()) {
      String name = subject.name(hedge.instrument());
      chart.add(
          share("hedges in " + name, own, p -> p.hedgeVolume(name))
              .color(color(hedge.instrument())));
    }
    return chart;
  }

  private void table(List<Frontier> frontiers) {
    Model model = subject.model();
    String currency = " (" + model.currency() + ")";
    List<String> headings =
        List.of(
            "Solver at " + StudySubject.gamma(model.riskAversion()),
            "Mean P&L" + currency,
            "Standard deviation" + currency,
            "Sharpe ratio");
    page.table(
        headings,
        frontiers.stream()
            .flatMap(
                each -> each.at(model.riskAversion()).map(earned -> row(each.solver(), earned)))
            .toList());
  }

  private List<String> row(String solver, Performance earned) {
    double money = subject.model().inCurrency(1);
    return List.of(
        solver,
        cell(earned.pnlMean(), money),
        cell(earned.pnlDeviation(), money),
        cell(earned.sharpeRatio(), 1));
  }

  private static Series share(
      String name, Frontier frontier, Function<Performance, Estimate> volume) {
    return line(
        name, frontier, Point::riskAversion, p -> volume.apply(p).dividedBy(p.volume()), 100);
  }

  private static Series line(
      String name,
      Frontier frontier,
      ToDoubleFunction<Point> place,
      Function<Performance, Estimate> statistic,
      double scale) {
    List<Estimate> estimates =
        frontier.points().stream().map(Point::performance).map(statistic).toList();
    return Series.line(
            name,
            frontier.points().stream().mapToDouble(place).toArray(),
            estimates.stream().mapToDouble(e -> scale * e.value()).toArray())
        .errors(estimates.stream().mapToDouble(e -> scale * e.standardError()).toArray())
        .marked();
  }

  /** Writes an estimate, times a scale, with its standard error. */
  private static String cell(Estimate estimate, double scale) {
    double error = scale * estimate.standardError();
    int decimals = error > 0 ? Math.max(0, -(int) Math.floor(Math.log10(error))) : 0;
    return NumberText.fixed(scale * estimate.value(), decimals)
        + " ± "
        + NumberText.fixed(error, decimals);
  }
}
