package io.troymm.report.study;

import io.troymm.analysis.detail.StudyDetails;
import io.troymm.analysis.study.result.NoExecutionZones;
import io.troymm.analysis.study.result.NoExecutionZones.Zone;
import io.troymm.analysis.study.result.StudySubject;
import io.troymm.report.html.Chart;
import io.troymm.report.html.Page;
import io.troymm.report.html.Series;

/** Charts of the no-execution zones. */
final class ZonesSection extends StudySection {
  ZonesSection(StudyDetails results, Page page) {
    super(results, page);
  }

  @Override
  String title() {
    return "No-execution zones";
  }

  @Override
  void draw() {
    boolean bothLegs = subject.basis().isHedgedInBothLegs();
    page.note(
        "Inside its zone an instrument is not traded. The dealer sells it above the zone and buys"
            + " it below."
            + (bothLegs
                ? " Where two zones part, it buys one leg and sells the other: direct arbitrage."
                : ""));
    for (NoExecutionZones zones : results.records(NoExecutionZones.class)) {
      String title = "Zones at " + StudySubject.gamma(zones.riskAversion());
      Chart chart = new Chart(title, deviationAxis(), quotedPositionAxis());
      zones.zones().forEach(zone -> chart.add(band(zone)));
      page.figure(isOwn(zones.riskAversion()) ? chart.wide() : chart);
    }
  }

  private Series band(Zone zone) {
    return Series.band(
            subject.name(zone.instrument()),
            zone.lower().places(),
            zone.lower().values(),
            zone.upper().values())
        .color(color(zone.instrument()));
  }
}
