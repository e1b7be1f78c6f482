package io.troymm.cli.report;

import io.troymm.api.Checks;
import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.cli.command.Arguments;
import io.troymm.cli.command.ModelCommand;
import io.troymm.cli.output.Json;
import io.troymm.cli.output.Numbers;
import io.troymm.cli.output.OutputFile;
import io.troymm.cli.output.Table;
import io.troymm.cli.report.Section.Status;
import io.troymm.cli.simulate.SamplingOptions;
import io.troymm.solver.Flow;
import io.troymm.solver.Model;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code troy report}. */
@Command(
    name = "report",
    description = "Write the paper's eight studies of a model as one HTML page.")
public final class ReportCommand extends ModelCommand {
  /** The limit of {@code --trade}, as a multiple of the largest size quoted. */
  private static final double LARGEST_TRADE = 1000;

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
              + " risk-aversion, hedge-access.")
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

  @Mixin private SamplingOptions sampling = new SamplingOptions(2000);

  @Override
  protected int run() throws IOException {
    List<Study> studies = studies();
    OutputFile file = OutputFile.of(target, modelPath());
    List<NamedSolver> installed = plugins().solvers().stream().map(p -> named(p.id())).toList();
    Desk desk = new Desk(model(), settings(), named(solverId()), installed, progress());
    Report report = Report.of(desk, studies, progress());
    file.write(report.page().section("The model file").verbatim(modelFile().toText()).html());
    print(report.sections());
    return report.sections().stream().anyMatch(s -> s.status() == Status.FAILED) ? 1 : 0;
  }

  private List<Study> studies() {
    List<String> known = Report.STUDIES.stream().map(Study::id).toList();
    studyIds.forEach(id -> Checks.indexOf("study", id, known));
    return Report.STUDIES.stream()
        .filter(study -> studyIds.isEmpty() || studyIds.contains(study.id()))
        .toList();
  }

  private NamedSolver named(String id) {
    return new NamedSolver(id, solver(id), plugins().solver(id).isFast());
  }

  private Settings settings() {
    Model model = model();
    double days = duration == null ? Settings.defaultDuration(model) : days("--duration", duration);
    if (days > model.horizon()) {
      throw new InvalidInputException(
          "--duration", duration + " is past the horizon of " + Days.format(model.horizon()));
    }
    double size = trade == null ? Settings.defaultTrade(model) : quantity(trade);
    return new Settings(sampling.resolve(), size, days, days("--long-run", longRun));
  }

  private double quantity(String text) {
    double size = Checks.positive("--trade", Arguments.number("--trade", text));
    double most =
        LARGEST_TRADE * model().flows().stream().mapToDouble(Flow::size).max().orElseThrow();
    if (size > most) {
      throw new InvalidInputException(
          "--trade", "is " + text + "; it must be at most " + Numbers.plain(most));
    }
    return size;
  }

  private static double days(String option, String text) {
    return Checks.positive(option, Arguments.days(option, text));
  }

  private void print(List<Section> sections) {
    Table table = new Table(3, "study", "status", "");
    for (Section section : sections) {
      section.warnings().forEach(text -> warn(section.id() + ": " + text));
      if (section.status() == Status.FAILED) {
        err().println("error: " + section.id() + ": " + section.reason());
      }
      table.row(section.id(), section.status().toString().replace('_', ' '), section.reason());
    }
    if (isJson()) {
      Json.object()
          .put("out", target)
          .put("solver", solverId())
          .put("studies", sections.stream().map(Section::json).toList())
          .print(out());
    } else {
      table.print(out());
      out().println("\nWrote " + target);
    }
  }
}
