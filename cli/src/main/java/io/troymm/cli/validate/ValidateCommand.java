package io.troymm.cli.validate;

import io.troymm.analysis.GateResult;
import io.troymm.analysis.LossLimit;
import io.troymm.analysis.format.OptionValues;
import io.troymm.analysis.validation.ReferenceSolver;
import io.troymm.analysis.validation.ValidationFindings;
import io.troymm.analysis.validation.book.BookFindings;
import io.troymm.analysis.validation.book.BookGate;
import io.troymm.analysis.validation.book.BookValidation;
import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.cli.command.ModelCommand;
import io.troymm.cli.command.SolverListOption;
import io.troymm.cli.output.OutputFile;
import io.troymm.cli.simulate.SamplingOptions;
import io.troymm.report.HtmlPage;
import io.troymm.report.page.BookValidationPage;
import io.troymm.simulation.Sampling;
import io.troymm.solver.Solver;
import io.troymm.solver.grid.GridSolver;
import io.troymm.solver.grid.Validation;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code troy validate}. */
@Command(
    name = "validate",
    description = "Value every solver's policy beside the true optimum, or those of --solver.",
    footer =
        "%nA book beyond the grid's reach is checked in parts against their optima, and whole by"
            + " Monte Carlo. Only such a book uses --paths and --seed.")
public final class ValidateCommand extends ModelCommand {
  @Option(
      names = "--max-loss",
      order = 1,
      paramLabel = "LOSS",
      description =
          "Exit with 1 if a solver loses more than this over the horizon: in bp times the model's"
              + " unit, or as a share of the optimum, like 5%%.")
  private @Nullable String maxLoss;

  @Option(
      names = "--out",
      order = 2,
      paramLabel = "FILE.html",
      description = "Also write a page with the policies overlaid.")
  private @Nullable Path page;

  @Mixin private SolverListOption solverOption;
  @Mixin private SamplingOptions samplingOptions = new SamplingOptions(4_000);

  @Override
  protected int run() throws IOException {
    Optional<LossLimit> limit = Optional.ofNullable(maxLoss).map(ValidateCommand::limit);
    OutputFile output = page == null ? null : OutputFile.of(page, modelPath());
    Sampling sampling = samplingOptions.resolve();
    GridSolver grid = ReferenceSolver.among(this::solver).withThreads(sampling.threads());
    return BookValidation.isNeeded(model(), grid)
        ? validateInParts(sampling, limit, output)
        : validateWhole(grid, limit, output);
  }

  private int validateInParts(
      Sampling sampling, Optional<LossLimit> limit, @Nullable OutputFile output)
      throws IOException {
    List<String> ids = List.copyOf(solvers().keySet());
    BookValidation book = new BookValidation(model(), ids, this::solver, sampling, progress());
    Optional<BookGate> gate = limit.map(each -> new BookGate(book, each::allowedLoss));
    List<String> breaches = gate.map(BookGate::breaches).orElse(List.of());
    book.warnings().forEach(this::warn);
    if (isJson()) {
      BookValidationJson.of(book, gate).print(out());
    } else {
      ValidationText.print(new BookFindings(book), out());
    }
    if (output != null) {
      output.write(BookValidationPage.html(book, gate));
    }
    breaches.forEach(err()::println);
    if (gate.isPresent() && breaches.isEmpty()) {
      err().println(BookGate.PASSED);
    }
    return breaches.isEmpty() && !book.hasFailures() ? 0 : 1;
  }

  private int validateWhole(GridSolver grid, Optional<LossLimit> limit, @Nullable OutputFile output)
      throws IOException {
    Validation validation = Validation.run(model(), grid, solvers(), progress());
    ValidationFindings findings = new ValidationFindings(validation);
    Optional<GateResult> gate = limit.map(each -> each.judge(validation));
    List<String> breaches = gate.map(GateResult::breaches).orElse(List.of());
    findings.warnings().forEach(this::warn);
    if (isJson()) {
      ValidationJson.of(findings, gate).print(out());
    } else {
      ValidationText.print(findings, out());
    }
    if (output != null) {
      output.write(
          gate.map(HtmlPage::ofGate).orElseGet(() -> HtmlPage.ofValidation(validation)).html());
    }
    breaches.forEach(err()::println);
    return breaches.isEmpty() && validation.failures().isEmpty() ? 0 : 1;
  }

  private static LossLimit limit(String text) {
    String typed = text.strip();
    boolean isPercentage = typed.endsWith("%");
    String digits = isPercentage ? typed.substring(0, typed.length() - 1) : typed;
    double number = Checks.nonNegative("--max-loss", OptionValues.number("--max-loss", digits));
    return isPercentage ? LossLimit.ofPercentage(number) : LossLimit.ofAmount(number);
  }

  /** A solver that was asked for by name must take the model; the others may decline it. */
  private Map<String, Solver> solvers() {
    Map<String, Solver> solvers = new LinkedHashMap<>();
    for (String id : solverOption.named()) {
      Solver solver = solver(id);
      Optional<String> refusal = solver.refusal(model());
      if (refusal.isPresent()) {
        throw new InvalidInputException("--solver " + id, refusal.get());
      }
      solvers.put(id, solver);
    }
    if (solvers.isEmpty()) {
      ReferenceSolver.others(plugins()).forEach(id -> solvers.put(id, solver(id)));
    }
    return solvers;
  }
}
