package io.troymm.report.study;

import io.troymm.analysis.detail.StudyDetails;
import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.study.result.Relaxation;
import io.troymm.analysis.study.result.Relaxation.MeanPositions;
import io.troymm.report.html.Chart;
import io.troymm.report.html.ChartAxis;
import io.troymm.report.html.Page;
import io.troymm.report.html.Series;

/** Charts of the mean positions after a large trade. */
final class RelaxationSection extends StudySection {
  RelaxationSection(StudyDetails results, Page page) {
    super(results, page);
  }

  @Override
  String title() {
    return "Inventory after a large trade";
  }

  @Override
  void draw() {
    for (Relaxation relaxation : results.records(Relaxation.class)) {
      page.note(
          String.format(
              "A flat dealer buys %s of %s from a client. The lines are means over %s paths, with"
                  + " standard errors of at most %s %s.",
              subject.quantity(subject.settings().trade()),
              subject.quotedName(),
              NumberText.plain((double) relaxation.paths()),
              NumberText.significant(relaxation.largestError(), 2),
              subject.unit()));
      relaxation
          .early()
          .ifPresent(early -> page.figure(chart("Mean positions, just after the trade", early)));
      page.figure(chart("Mean positions", relaxation.whole()));
    }
  }

  private Chart chart(String title, MeanPositions means) {
    Chart chart =
        new Chart(
            title,
            ChartAxis.linear("Time since the trade", means.timeScale().symbol()),
            ChartAxis.linear("Mean position", subject.unit()));
    means.positions().forEach(position -> chart.add(line(position)));
    return subject.roles().partner().isEmpty()
        ? chart
        : chart.add(Series.line("net position", means.net()).color(COMBINED).dashed());
  }
}
