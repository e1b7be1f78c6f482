package io.troymm.report.study;

import io.troymm.analysis.detail.StudyDetails;
import io.troymm.analysis.study.result.SkewMap;
import io.troymm.analysis.study.result.StudiedBasis;
import io.troymm.analysis.study.result.StudySubject;
import io.troymm.report.html.ChartAxis;
import io.troymm.report.html.HeatMap;
import io.troymm.report.html.Page;

/** Maps of the skew. */
final class SkewSection extends StudySection {
  SkewSection(StudyDetails results, Page page) {
    super(results, page);
  }

  @Override
  String title() {
    return "Skew and the basis";
  }

  @Override
  void draw() {
    StudiedBasis basis = subject.basis();
    page.note(
        String.format(
            "Skew is how far the centre of the %s quote is above mid: positive for a keen buyer of"
                + " %s. A position in %s is long %s and short as much %s, so it has no net risk.",
            subject.quantity(subject.model().flows().get(StudySubject.TOP_BID).size()),
            subject.quotedName(),
            basis.name(),
            subject.name(basis.legs().derivative()),
            subject.name(basis.legs().underlying())));
    ChartAxis position = ChartAxis.linear("Position in " + basis.name(), subject.unit());
    for (SkewMap skew : results.records(SkewMap.class)) {
      String title = "Skew at " + StudySubject.gamma(skew.riskAversion());
      HeatMap map =
          new HeatMap(
              title, deviationAxis(), position, ChartAxis.linear("Skew", "bp"), skew.skew());
      page.figure(isOwn(skew.riskAversion()) ? map.wide() : map);
    }
  }
}
