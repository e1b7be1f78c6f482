package io.troymm.cli.report;

import io.troymm.api.ComputationException;
import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Progress;
import io.troymm.cli.html.Page;
import io.troymm.cli.output.Numbers;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The page of a desk's studies, and how each one ended. */
record Report(Page page, List<Section> sections) {
  /** Every study, in the paper's order. */
  static final List<Study> STUDIES =
      List.of(
          new LadderStudy(),
          new RelaxationStudy(),
          new DistributionStudy(),
          new ZonesStudy(),
          new SkewStudy(),
          new MovingMeanStudy(),
          new RiskAversionStudy(),
          new HedgeAccessStudy());

  /** Runs studies. One that fails says so in its place, and the others go on. */
  static Report of(Desk desk, List<Study> studies, Progress progress) {
    Page page = new Page("Market making in " + desk.model().name()).note(introduction(desk));
    List<Section> sections = new ArrayList<>();
    for (Study study : studies) {
      page.section(STUDIES.indexOf(study) + 1 + ". " + study.title());
      Section section = new Section(study, page, progress);
      sections.add(section);
      Optional<String> obstacle = study.obstacle(desk);
      if (obstacle.isPresent()) {
        section.skip(obstacle.get());
        continue;
      }
      try {
        study.run(desk, section);
        section.finish();
      } catch (ComputationException | InvalidInputException e) {
        section.fail(String.valueOf(e.getMessage()));
      }
    }
    return new Report(page, sections);
  }

  private static String introduction(Desk desk) {
    Model model = desk.model();
    return String.format(
        "The studies of “Market Making in Spot Precious Metals” (arXiv:2404.15478) for this model,"
            + " under the policy of the %s solver at %s per %s, over a horizon of %s. 1 %3$s is %s"
            + " %s. Controls are those at the start of the horizon, and a position or factor that is"
            + " not named is at rest. Simulations use seed %s; ± is one standard error.",
        desk.solver().id(),
        Desk.gamma(model.riskAversion()),
        desk.pnlUnit(),
        Days.format(model.horizon()),
        Numbers.plain(model.inCurrency(1)),
        model.currency(),
        desk.settings().sampling().seed());
  }
}
