package io.troymm.report.study;

import io.troymm.analysis.detail.StudyDetails;
import io.troymm.analysis.study.result.MarkoutComparison;
import io.troymm.analysis.study.result.MarkoutComparison.Dealer;
import io.troymm.analysis.study.result.MarkoutComparison.TierSpreads;
import io.troymm.api.Days;
import io.troymm.report.html.Chart;
import io.troymm.report.html.ChartAxis;
import io.troymm.report.html.Page;
import io.troymm.report.html.Series;
import io.troymm.simulation.Estimate;
import io.troymm.simulation.Performance;
import java.util.List;

/** Charts of a dealer who allows for the markouts beside one who ignores them. */
final class MarkoutSection extends StudySection {
  MarkoutSection(StudyDetails results, Page page) {
    super(results, page);
  }

  @Override
  String title() {
    return "What ignoring the markouts costs";
  }

  @Override
  void draw() {
    page.note(
        String.format(
            "A markout is how far the price moves against the dealer after a client's trade. Two"
                + " dealers use the %s solver and meet the same prices and clients for %s. One allows"
                + " for the markouts, and the other solves the model as if there were none.",
            subject.sweepingSolverId(), Days.format(subject.settings().duration())));
    for (MarkoutComparison comparison : results.records(MarkoutComparison.class)) {
      page.figure(worth(comparison)).figure(spreads(comparison));
    }
  }

  private Chart worth(MarkoutComparison comparison) {
    List<String> shares =
        comparison.shares().stream().map(share -> Math.round(100 * share) + "%").toList();
    return new Chart(
            "What each dealer is worth",
            ChartAxis.categories("Markouts (share of the model's)", shares),
            ChartAxis.linear(subject.model().objective().valueTitle(), subject.pathPnlUnit()))
        .add(bars(comparison.allowing()).color(CLIENTS))
        .add(bars(comparison.ignoring()).color(COMBINED));
  }

  private static Series bars(Dealer dealer) {
    List<Estimate> values =
        dealer.results().stream().map(Performance::certaintyEquivalent).toList();
    return bars(dealer.name(), values);
  }

  private Chart spreads(MarkoutComparison comparison) {
    Chart chart =
        new Chart(
            "Spread at a flat book",
            ChartAxis.linear("Size", subject.unit()),
            ChartAxis.linear("Ask less bid", "bp"));
    for (int t = 0; t < comparison.allowing().spreads().size(); t++) {
      TierSpreads allowing = comparison.allowing().spreads().get(t);
      TierSpreads ignoring = comparison.ignoring().spreads().get(t);
      int color = COMBINED + 1 + t;
      chart.add(
          Series.line(allowing.tier() + ", allowing", allowing.bySize()).color(color).marked());
      chart.add(
          Series.line(ignoring.tier() + ", ignoring", ignoring.bySize())
              .color(color)
              .marked()
              .tint(0.3)
              .dashed());
    }
    return chart;
  }
}
