package io.troymm.report.study;

import io.troymm.analysis.Finding;
import io.troymm.analysis.Studies;
import io.troymm.analysis.StudyOutcome;
import io.troymm.analysis.StudyResults;
import io.troymm.analysis.detail.StudyDetails;
import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.study.result.StudySubject;
import io.troymm.api.Days;
import io.troymm.report.html.Page;
import io.troymm.solver.Model;
import io.troymm.solver.Objective;
import java.util.List;
import java.util.OptionalDouble;

/** The studies of a model as one page. */
public final class StudiesPage {
  private StudiesPage() {}

  /** Returns the document. A study that failed, or does not apply, says so in its place. */
  public static String html(StudyResults results) {
    StudyDetails details = StudyDetails.of(results);
    StudySubject subject = details.records(StudySubject.class).get(0);
    Page page = new Page("Market making in " + subject.model().name());
    subject.warnings().forEach(text -> page.warning("Warning: " + text + "."));
    page.note(introduction(subject));
    for (StudyOutcome outcome : results.outcomes()) {
      StudySection section = section(outcome.id(), details, page);
      page.section(Studies.ids().indexOf(outcome.id()) + 1 + ". " + section.title());
      switch (outcome.status()) {
        case NOT_APPLICABLE ->
            page.note("This study does not apply: " + outcome.reason().orElseThrow() + ".");
        case FAILED -> {
          section.draw();
          page.warning("This study failed: " + outcome.reason().orElseThrow());
        }
        case DONE -> {
          section.draw();
          findings(page, outcome.findings());
          outcome.warnings().forEach(text -> page.warning("Warning: " + text + "."));
        }
      }
    }
    return page.section("The model file").verbatim(subject.file().toText()).html();
  }

  private static StudySection section(String id, StudyDetails details, Page page) {
    return switch (id) {
      case "ladder" -> new LadderSection(details, page);
      case "relaxation" -> new RelaxationSection(details, page);
      case "distribution" -> new DistributionSection(details, page);
      case "zones" -> new ZonesSection(details, page);
      case "skew" -> new SkewSection(details, page);
      case "moving-mean" -> new MovingMeanSection(details, page);
      case "risk-aversion" -> new RiskAversionSection(details, page);
      case "hedge-access" -> new HedgeAccessSection(details, page);
      case "markouts" -> new MarkoutSection(details, page);
      default -> throw new IllegalArgumentException("no section draws the study " + id);
    };
  }

  private static void findings(Page page, List<Finding> findings) {
    if (!findings.isEmpty()) {
      boolean sampled = findings.stream().anyMatch(finding -> finding.standardError().isPresent());
      page.table(
          List.of("Finding", "Value", sampled ? "Standard error" : "", "Unit"),
          findings.stream().map(StudiesPage::cells).toList());
    }
  }

  private static List<String> cells(Finding finding) {
    OptionalDouble error = finding.standardError();
    String margin = error.isPresent() ? "± " + NumberText.significant(error.getAsDouble(), 2) : "";
    return finding.value().isPresent()
        ? List.of(
            finding.name(),
            NumberText.significant(finding.value().getAsDouble(), 3),
            margin,
            finding.unit())
        : List.of(finding.name(), "", margin, "not reached");
  }

  private static String introduction(StudySubject subject) {
    Model model = subject.model();
    return String.format(
        "The studies of “Market Making in Spot Precious Metals” (arXiv:2404.15478) for this model,"
            + " under the policy of the %s solver at %s per %s, over a horizon of %s%s. 1 %3$s is %s"
            + " %s. Controls are those at the start of the horizon, and a position or factor that is"
            + " not named is at rest. Simulations use seed %s; ± is one standard error.",
        subject.solverId(),
        StudySubject.gamma(model.riskAversion()),
        subject.pnlUnit(),
        Days.format(model.horizon()),
        model.objective() == Objective.RUNNING_PENALTY ? ", with a running penalty for risk" : "",
        NumberText.plain(model.inCurrency(1)),
        model.currency(),
        subject.settings().sampling().seed());
  }
}
