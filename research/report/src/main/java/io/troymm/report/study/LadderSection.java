package io.troymm.report.study;

import io.troymm.analysis.detail.StudyDetails;
import io.troymm.analysis.study.result.HedgeSchedule;
import io.troymm.analysis.study.result.LadderLimits;
import io.troymm.analysis.study.result.QuoteLadder;
import io.troymm.analysis.study.result.QuoteLadder.RungPrices;
import io.troymm.report.html.Chart;
import io.troymm.report.html.ChartAxis;
import io.troymm.report.html.Page;
import io.troymm.report.html.Series;
import java.util.List;

/** Charts of the ladder and the hedge rates against inventory. */
final class LadderSection extends StudySection {
  LadderSection(StudyDetails results, Page page) {
    super(results, page);
  }

  @Override
  String title() {
    return "Ladder and hedge rates";
  }

  @Override
  void draw() {
    page.note(
        "Asks are solid and bids dashed, with darker lines for larger sizes. A line that crosses"
            + " zero is a quote through mid. Where every hedge rate is zero, the dealer manages its"
            + " risk by skew alone.");
    for (LadderLimits limits : results.records(LadderLimits.class)) {
      page.note(
          "At most "
              + limits.mostTiers()
              + " tiers and "
              + limits.mostSizes()
              + " sizes are drawn.");
    }
    results.records(QuoteLadder.class).forEach(ladder -> page.figure(chart(ladder)));
    results.records(HedgeSchedule.class).forEach(schedule -> page.figure(chart(schedule)));
  }

  private Chart chart(QuoteLadder ladder) {
    String title =
        subject.model().tiers().size() == 1 ? "Ladder" : "Ladder of tier " + ladder.tier();
    Chart chart =
        new Chart(
            title + holding(ladder.partnerPosition()),
            quotedPositionAxis(),
            ChartAxis.linear("Price less mid", "bp"));
    List<RungPrices> rungs = ladder.rungs();
    for (int k = 0; k < rungs.size(); k++) {
      String size = subject.quantity(rungs.get(k).size());
      double tint = 0.7 * (1 - (k + 1.0) / rungs.size());
      chart.add(
          Series.line("ask " + size, rungs.get(k).ask()).legend(size).color(CLIENTS).tint(tint));
      chart.add(
          Series.line("bid " + size, rungs.get(k).bid())
              .legend(size)
              .color(CLIENTS)
              .tint(tint)
              .dashed());
    }
    return chart;
  }

  private Chart chart(HedgeSchedule schedule) {
    ChartAxis bought = ChartAxis.linear("Bought in the market", subject.unit() + "/min");
    Chart chart =
        new Chart(
            "Hedge rates" + holding(schedule.partnerPosition()), quotedPositionAxis(), bought);
    schedule.rates().forEach(rates -> chart.add(line(rates)));
    return chart;
  }

  private String holding(double partnerPosition) {
    return partnerPosition == 0
        ? ""
        : ", long " + subject.quantity(partnerPosition) + " of " + subject.partnerName();
  }
}
