package io.troymm.report.study;

import io.troymm.analysis.detail.StudyDetails;
import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.sampled.SamplePoints;
import io.troymm.analysis.study.result.MeanProcess;
import io.troymm.analysis.study.result.MovingMeanOnsets;
import io.troymm.analysis.study.result.MovingMeanOnsets.Onset;
import io.troymm.analysis.study.result.MovingMeanSkew;
import io.troymm.analysis.study.result.StudiedBasis;
import io.troymm.report.html.Chart;
import io.troymm.report.html.ChartAxis;
import io.troymm.report.html.Page;
import io.troymm.report.html.Series;

/** Charts of the skew and the onsets of hedging against the volatility of the basis's mean. */
final class MovingMeanSection extends StudySection {
  MovingMeanSection(StudyDetails results, Page page) {
    super(results, page);
  }

  @Override
  String title() {
    return "A moving mean";
  }

  @Override
  void draw() {
    StudiedBasis basis = subject.basis();
    for (MeanProcess mean : results.records(MeanProcess.class)) {
      page.note(
          String.format(
              "The mean to which %s reverts is given a volatility σ_D, and itself reverts at %s a day."
                  + " The model as written has σ_D/σ_E = %s. The solver is %s. The book is flat, except"
                  + " for direct arbitrage, which starts where the two no-execution zones part.",
              basis.name(),
              NumberText.plain(mean.reversion()),
              NumberText.plain(SamplePoints.rounded(mean.volatility() / basis.volatility(), 3)),
              subject.sweepingSolverId()));
    }
    ChartAxis ratio = ChartAxis.linear("σ_D/σ_E", "ratio");
    for (MovingMeanSkew skew : results.records(MovingMeanSkew.class)) {
      page.figure(
          new Chart("Skew at a deviation of σ_E", ratio, ChartAxis.linear("Skew", "bp"))
              .add(Series.line("top of book", skew.skew()).color(CLIENTS).marked()));
    }
    results.records(MovingMeanOnsets.class).forEach(onsets -> page.figure(chart(onsets, ratio)));
  }

  private Chart chart(MovingMeanOnsets onsets, ChartAxis ratio) {
    Chart chart = new Chart("Deviation at which hedging starts", ratio, deviationAxis());
    for (Onset onset : onsets.hedges()) {
      chart.add(
          Series.line(onset.action(), onset.deviation()).color(color(onset.instrument())).marked());
    }
    onsets
        .arbitrage()
        .ifPresent(
            curve ->
                chart.add(
                    Series.line("direct arbitrage", curve).color(COMBINED).dashed().marked()));
    return chart;
  }
}
