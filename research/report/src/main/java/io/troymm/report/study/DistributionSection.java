package io.troymm.report.study;

import io.troymm.analysis.detail.StudyDetails;
import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.sampled.Curve;
import io.troymm.analysis.sampled.Surface;
import io.troymm.analysis.study.result.InventoryDistribution;
import io.troymm.api.Days;
import io.troymm.report.html.Chart;
import io.troymm.report.html.ChartAxis;
import io.troymm.report.html.HeatMap;
import io.troymm.report.html.Page;
import io.troymm.report.html.Series;

/** Histograms of inventory. */
final class DistributionSection extends StudySection {
  DistributionSection(StudyDetails results, Page page) {
    super(results, page);
  }

  @Override
  String title() {
    return "Distribution of inventory";
  }

  @Override
  void draw() {
    for (InventoryDistribution shares : results.records(InventoryDistribution.class)) {
      page.note(
          "The share of time spent at each inventory along one path of "
              + NumberText.plain(subject.settings().longRun() * Days.SECONDS)
              + " seconds, with the policy held at the start of its horizon. An axis leaves out at"
              + " most the furthest 0.1% of that time.");
      shares.joint().ifPresent(joint -> page.figure(map(joint)));
      page.figure(histogram(shares.net()));
    }
  }

  private HeatMap map(Surface joint) {
    ChartAxis partner = positionAxis(subject.roles().partner().orElseThrow());
    return new HeatMap(
        "Joint distribution",
        quotedPositionAxis(),
        partner,
        ChartAxis.log("Share of time", "%"),
        joint);
  }

  private Chart histogram(Curve net) {
    return new Chart(
            "Distribution of the net position",
            ChartAxis.linear("Net position", subject.unit()),
            ChartAxis.linear("Share of time", "%"))
        .add(Series.bars("share of time", net.places(), net.values()).color(COMBINED));
  }
}
