package io.troymm.report.study;

import io.troymm.analysis.detail.StudyDetails;
import io.troymm.analysis.study.result.SharpeComparison;
import io.troymm.analysis.study.result.SharpeComparison.Ratios;
import io.troymm.analysis.study.result.SpreadComparison;
import io.troymm.analysis.study.result.SpreadComparison.Spreads;
import io.troymm.analysis.study.result.StudySubject;
import io.troymm.api.Days;
import io.troymm.report.html.Chart;
import io.troymm.report.html.ChartAxis;
import io.troymm.report.html.Page;
import io.troymm.report.html.Series;
import java.util.List;

/** Charts of a dealer with and without its second market. */
final class HedgeAccessSection extends StudySection {
  HedgeAccessSection(StudyDetails results, Page page) {
    super(results, page);
  }

  @Override
  String title() {
    return "What the second market is worth";
  }

  @Override
  void draw() {
    page.note(
        String.format(
            "The same dealer with and without its hedge in %s, under the %s solver. The Sharpe ratio"
                + " is the mean P&L of %s over its standard deviation, on common random numbers.",
            subject.partnerName(),
            subject.sweepingSolverId(),
            Days.format(subject.settings().duration())));
    results.records(SpreadComparison.class).forEach(this::spreads);
    results.records(SharpeComparison.class).forEach(this::sharpeRatios);
  }

  private void spreads(SpreadComparison comparison) {
    ChartAxis spread = ChartAxis.linear("Ask less bid", "bp");
    Chart bySize =
        new Chart("Spread against size", ChartAxis.linear("Size", subject.unit()), spread);
    Chart byPosition = new Chart("Top-of-book spread", quotedPositionAxis(), spread);
    add(comparison.with(), withColor(), bySize, byPosition);
    add(comparison.without(), withoutColor(), bySize, byPosition);
    page.figure(bySize).figure(byPosition);
  }

  private void add(Spreads spreads, int color, Chart bySize, Chart byPosition) {
    String loaded = spreads.dealer() + ", long " + subject.quantity(spreads.loadedPosition());
    bySize.add(Series.line(spreads.dealer() + ", flat", spreads.flat()).color(color).marked());
    bySize.add(Series.line(loaded, spreads.loaded()).color(color).marked().tint(0.3).dashed());
    byPosition.add(Series.line(spreads.dealer(), spreads.topOfBook()).color(color));
  }

  private void sharpeRatios(SharpeComparison comparison) {
    List<String> names = comparison.riskAversions().stream().map(StudySubject::gamma).toList();
    page.figure(
        new Chart(
                "Sharpe ratio",
                ChartAxis.categories("Risk aversion (per " + subject.pnlUnit() + ")", names),
                ChartAxis.linear(
                    "Sharpe ratio", "over " + Days.format(subject.settings().duration())))
            .add(bars(comparison.with()).color(withColor()))
            .add(bars(comparison.without()).color(withoutColor())));
  }

  private int withColor() {
    return color(subject.roles().partner().orElseThrow());
  }

  private int withoutColor() {
    return color(subject.roles().quoted());
  }

  private static Series bars(Ratios ratios) {
    return bars(ratios.dealer(), ratios.estimates());
  }
}
