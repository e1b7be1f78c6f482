package io.troymm.cli.report;

import io.troymm.analysis.Finding;
import io.troymm.analysis.Studies;
import io.troymm.analysis.StudyOutcome;
import io.troymm.analysis.StudyOutcome.Status;
import io.troymm.analysis.StudyResults;
import io.troymm.analysis.format.OptionValues;
import io.troymm.analysis.study.result.StudySettings;
import io.troymm.api.Checks;
import io.troymm.cli.command.ModelCommand;
import io.troymm.cli.command.SolverOption;
import io.troymm.cli.output.Json;
import io.troymm.cli.output.OutputFile;
import io.troymm.cli.output.Table;
import io.troymm.cli.simulate.SamplingOptions;
import io.troymm.report.HtmlPage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code troy report}. */
@Command(
    name = "report",
    description =
        "Write the paper's eight studies of a model, and one of its markouts, as one HTML page.")
public final class ReportCommand extends ModelCommand {
  @Option(
      names = "--out",
      order = 1,
      required = true,
      paramLabel = "FILE.html",
      description = "Where to write the page.")
  private Path target;

  @Option(
      names = "--study",
      order = 2,
      split = ",",
      paramLabel = "NAME",
      description =
          "Run only some of: ladder, relaxation, distribution, zones, skew, moving-mean,"
              + " risk-aversion, hedge-access, markouts.")
  private List<String> studyIds = new ArrayList<>();

  @Option(
      names = "--trade",
      order = 3,
      paramLabel = "QUANTITY",
      description = "A large client trade. Default: the first tier's median size by volume.")
  private @Nullable String trade;

  @Option(
      names = "--duration",
      order = 4,
      paramLabel = "TIME",
      description = "The length of a path. Default: the horizon, or about 1,000 client requests.")
  private @Nullable String duration;

  @Option(
      names = "--long-run",
      order = 5,
      paramLabel = "TIME",
      description = "The length of the path behind the distribution. Default: ${DEFAULT-VALUE}.")
  private String longRun = "1e7s";

  @Mixin private SolverOption solverOption;
  @Mixin private SamplingOptions sampling = new SamplingOptions(2000);

  @Override
  protected int run() throws IOException {
    studyIds.forEach(id -> Checks.indexOf("study", id, Studies.ids()));
    OutputFile file = OutputFile.of(target, modelPath());
    StudyResults results = studies().run(progress());
    List<String> general = results.warnings();
    general.forEach(this::warn);
    file.write(HtmlPage.ofStudies(results).html());
    print(results.outcomes(), general);
    return results.outcomes().stream().anyMatch(each -> each.status() == Status.FAILED) ? 1 : 0;
  }

  /** The options are checked here first, so that an error names the option and what was typed. */
  private Studies studies() {
    Studies studies = Studies.of(modelFile(), plugins());
    if (!studyIds.isEmpty()) {
      studies.only(studyIds);
    }
    if (duration != null) {
      double days = OptionValues.days("--duration", duration);
      studies.durationDays(StudySettings.checkedDuration(model(), days, "--duration", duration));
    }
    if (trade != null) {
      double size = OptionValues.number("--trade", trade);
      studies.trade(StudySettings.checkedTrade(model(), size, "--trade", trade));
    }
    double longRunDays = OptionValues.days("--long-run", longRun);
    return studies
        .sampling(sampling.resolve())
        .longRunDays(StudySettings.checkedLongRun(longRunDays, "--long-run", longRun))
        .solver(solverOption.id(modelFile()));
  }

  private void print(List<StudyOutcome> outcomes, List<String> general) {
    Table table = new Table(3, "study", "status", "");
    for (StudyOutcome outcome : outcomes) {
      String reason = outcome.reason().orElse("");
      outcome.warnings().forEach(text -> warn(outcome.id() + ": " + text));
      if (outcome.status() == Status.FAILED) {
        err().println("error: " + outcome.id() + ": " + reason);
      }
      table.row(outcome.id(), status(outcome).replace('_', ' '), reason);
    }
    if (isJson()) {
      Json.object()
          .put("out", target)
          .put("solver", solverOption.id(modelFile()))
          .put("studies", outcomes.stream().map(ReportCommand::json).toList())
          .put("warnings", general)
          .print(out());
    } else {
      table.print(out());
      out().println();
      out().println("Wrote " + target);
    }
  }

  private static Json json(StudyOutcome outcome) {
    return Json.object()
        .put("study", outcome.id())
        .put("status", status(outcome))
        .put("reason", outcome.reason())
        .put("findings", outcome.findings().stream().map(ReportCommand::json).toList())
        .put("warnings", outcome.warnings());
  }

  private static Json json(Finding finding) {
    return Json.object()
        .put("name", finding.name())
        .put("value", finding.value())
        .put("standard_error", finding.standardError())
        .put("unit", finding.unit());
  }

  private static String status(StudyOutcome outcome) {
    return outcome.status().name().toLowerCase(Locale.ROOT);
  }
}
