package io.troymm.report.study;

import io.troymm.analysis.detail.StudyDetails;
import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.sampled.SamplePoints;
import io.troymm.analysis.study.result.InstrumentCurve;
import io.troymm.analysis.study.result.InstrumentRoles;
import io.troymm.analysis.study.result.StudiedBasis;
import io.troymm.analysis.study.result.StudySubject;
import io.troymm.report.html.ChartAxis;
import io.troymm.report.html.Page;
import io.troymm.report.html.Series;
import io.troymm.simulation.Estimate;
import java.util.List;

/** Draws the records of one study. Of a study that failed, it draws those that were finished. */
abstract class StudySection {
  /** The colour of what concerns clients. Each instrument has its own {@link #color}. */
  static final int CLIENTS = 2;

  /** The colour of what concerns two instruments together. */
  static final int COMBINED = 3;

  final StudyDetails results;
  final StudySubject subject;
  final Page page;

  StudySection(StudyDetails results, Page page) {
    this.results = results;
    this.subject = results.records(StudySubject.class).get(0);
    this.page = page;
  }

  /** Returns the heading. */
  abstract String title();

  /** Adds the notes, figures and tables to the page. */
  abstract void draw();

  /** Returns an instrument's colour, the same on every chart. */
  final int color(int instrument) {
    InstrumentRoles roles = subject.roles();
    return instrument == roles.quoted()
        ? 0
        : instrument == roles.partner().orElse(-1) ? 1 : 4 + instrument;
  }

  final Series line(InstrumentCurve curve) {
    return Series.line(subject.name(curve.instrument()), curve.curve())
        .color(color(curve.instrument()));
  }

  /** Returns bars with their standard errors. */
  static Series bars(String name, List<Estimate> estimates) {
    return Series.bars(name, estimates.stream().mapToDouble(Estimate::value).toArray())
        .errors(estimates.stream().mapToDouble(Estimate::standardError).toArray());
  }

  final ChartAxis positionAxis(int instrument) {
    return ChartAxis.linear("Position in " + subject.name(instrument), subject.unit());
  }

  final ChartAxis quotedPositionAxis() {
    return positionAxis(subject.roles().quoted());
  }

  final ChartAxis deviationAxis() {
    StudiedBasis basis = subject.basis();
    String volatility = NumberText.plain(SamplePoints.rounded(basis.volatility(), 4));
    return ChartAxis.linear("Deviation of " + basis.name(), "σ_E = " + volatility + " bp");
  }

  final boolean isOwn(double riskAversion) {
    return riskAversion == subject.model().riskAversion();
  }
}
