package io.troymm.cli.calibrate;

import io.troymm.analysis.fit.BookFit;
import io.troymm.analysis.fit.FittedFlow;
import io.troymm.analysis.fit.FittedMarkouts;
import io.troymm.analysis.fit.LadderCheck;
import io.troymm.analysis.fit.MarkoutKeys;
import io.troymm.analysis.fit.ModelDraft;
import io.troymm.analysis.fit.PriceFit;
import io.troymm.analysis.underlying.Underlying;
import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.api.Progress;
import io.troymm.calibration.Accrual;
import io.troymm.calibration.Calibrator;
import io.troymm.carry.events.KnownRolls;
import io.troymm.cli.command.TroyCommand;
import io.troymm.cli.output.Json;
import io.troymm.cli.output.OutputFile;
import io.troymm.cli.prices.FillOptions;
import io.troymm.cli.prices.FlowOptions;
import io.troymm.cli.prices.PriceOptions;
import io.troymm.cli.rolls.RollOption;
import io.troymm.config.ModelFile;
import io.troymm.dynamics.DynamicsProvider;
import io.troymm.marketdata.FillLog;
import io.troymm.marketdata.PriceData;
import io.troymm.report.page.FitPage;
import io.troymm.solver.Model;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code troy calibrate}. */
@Command(
    name = "calibrate",
    description = "Fit dynamics, client flow and markouts to prices and logs; write a model file.")
public final class CalibrateCommand extends TroyCommand {
  private static final List<String> CLOCKS = List.of("auto", "none", "linear", "daily");

  private static final List<String> FIT_OPTIONS =
      List.of(
          "--dynamics",
          "--html",
          "--fills",
          "--accrual",
          "--roll",
          "--roll-threshold",
          "--spike-threshold",
          "--max-rows");

  @Spec private CommandSpec spec;
  @Mixin private PriceOptions prices;
  @Mixin private RollOption rolls;
  @Mixin private FlowOptions flowLog;
  @Mixin private FillOptions fillLog;

  @Option(
      names = "--dynamics",
      order = 1,
      paramLabel = "NAME",
      description =
          "The dynamics to fit. Default: nested-ou. --set dynamics.KEY=VALUE holds a parameter; in a book, --set underlying.NAME.KEY=VALUE.")
  private @Nullable String dynamicsId;

  @Option(
      names = "--base",
      order = 2,
      paramLabel = "MODEL",
      description =
          "Take the objective, flow and costs from this model, not from the gold example. If it is a book, fit each underlying and the correlations.")
  private @Nullable Path basePath;

  @Option(names = "--out", order = 3, paramLabel = "MODEL", description = "Write the fitted model.")
  private @Nullable Path modelPath;

  @Option(
      names = "--html",
      order = 4,
      paramLabel = "FILE",
      description = "Write a page with the basis, the filtered factors and the fit.")
  private @Nullable Path pagePath;

  @Option(
      names = "--accrual",
      order = 5,
      paramLabel = "CLOCK",
      description = "How carry accrues: auto (the default), none, linear or daily.")
  private String clock = "auto";

  @Option(
      names = "--roll-threshold",
      order = 6,
      paramLabel = "BP",
      description = "The least jump that can be a roll. Default: a roll must fit the carry.")
  private @Nullable Double rollThreshold;

  @Option(
      names = "--spike-threshold",
      order = 7,
      paramLabel = "BP",
      description =
          "How far a spike is from its neighbours. Default: 5, or more for a noisy basis.")
  private @Nullable Double spikeThreshold;

  @Option(
      names = "--max-rows",
      order = 8,
      paramLabel = "N",
      description = "Thin longer files evenly to this many rows. Default: 200000.")
  private @Nullable Integer mostRows;

  @Override
  protected int run() throws IOException {
    Optional<OutputFile> modelOut = output(modelPath);
    Optional<OutputFile> pageOut = output(pagePath);
    boolean hasPrices = prices.isGiven() || !flowLog.isGiven();
    if (!hasPrices) {
      refusePriceOptions();
    }
    if (pagePath != null && modelPath != null) {
      OutputFile.requireDistinct("--out", modelPath, "--html", pagePath);
    }
    ModelDraft draft =
        new ModelDraft(
            Optional.ofNullable(basePath).map(ModelFile::read), plugins(), this::withAssignments);
    Optional<FittedFlow> flow = flowLog.fit(plugins(), fillLog.isGiven());
    Optional<FillLog> fills = fillLog.read();
    Optional<Duration> horizon = fillLog.horizon();
    Optional<BookFit> fit = hasPrices ? Optional.of(fit(draft)) : Optional.empty();
    ModelFile model = draft.finish(fit, flow.map(FittedFlow::tiers));

    Model fitted = model.model(plugins());
    Optional<FittedMarkouts> markouts =
        fills.map(
            log -> FittedMarkouts.measure(log, fitted, fit.orElseThrow(), horizon, progress()));

    List<String> warnings = new ArrayList<>();
    fit.ifPresent(result -> warnings.addAll(result.warnings()));
    flow.ifPresent(result -> warnings.addAll(result.warnings()));
    markouts.ifPresent(result -> warnings.addAll(result.warnings()));
    boolean writesMarkouts = markouts.isPresent() && modelOut.isPresent();
    if (writesMarkouts) {
      var keys = new MarkoutKeys(markouts.get(), model, fitted, flowLog.isBySide(), assignments());
      model = keys.file();
      warnings.addAll(keys.warnings());
    }
    if (writesMarkouts || flow.filter(FittedFlow::dependsOnSize).isPresent()) {
      warnings.addAll(LadderCheck.warnings(model, plugins(), progress()));
    }
    warnings.addAll(0, model.model(plugins()).warnings());
    boolean converged = fit.map(BookFit::converged).orElse(true);
    if (modelOut.isPresent() && converged) {
      draft.borrowed(fit.isPresent(), flow.isPresent()).ifPresent(warnings::add);
      warnings.addAll(draft.otherAssets(model));
      draft.lostMarkouts(model).ifPresent(warnings::add);
      modelOut.get().write(model.toText());
    } else if (modelOut.isPresent()) {
      warnings.add(modelPath + " is not written, because the fit did not converge");
    }
    if (pageOut.isPresent()) {
      pageOut.get().write(FitPage.html(fit.orElseThrow(), markouts));
    }
    print(fit, flow, markouts, warnings, converged ? modelPath : null);
    return converged ? 0 : 1;
  }

  private BookFit fit(ModelDraft draft) {
    List<Underlying> underlyings = draft.underlyings();
    Map<Underlying, Calibrator> calibrators = new LinkedHashMap<>();
    underlyings.forEach(underlying -> calibrators.put(underlying, calibrator(draft, underlying)));
    Map<Underlying, PriceData> data = prices.read(underlyings);
    Map<Underlying, KnownRolls> known = rolls.known(data);
    Map<Underlying, PriceFit> fits = new LinkedHashMap<>();
    calibrators.forEach(
        (underlying, calibrator) -> {
          PriceData own = Objects.requireNonNull(data.get(underlying));
          Progress progress =
              (task, fraction) -> progress().report(underlying.label(task), fraction);
          calibrator
              .progress(progress)
              .rolls(
                  Objects.requireNonNull(known.get(underlying))
                      .orCalendar(draft.contract(underlying)));
          fits.put(
              underlying,
              underlying.labelling(
                  () ->
                      PriceFit.withComparisons(
                          own, calibrator.fit(own.series()), plugins(), progress)));
        });
    return draft.correlate(fits);
  }

  private Calibrator calibrator(ModelDraft draft, Underlying underlying) {
    DynamicsProvider provider = draft.provider(underlying, Optional.ofNullable(dynamicsId));
    Calibrator calibrator = Calibrator.of(provider);
    underlying.labelling(() -> draft.held(underlying, provider)).forEach(calibrator::hold);
    if (Checks.indexOf("--accrual", clock, CLOCKS) > 0) {
      calibrator.accrual(Accrual.valueOf(clock.toUpperCase(Locale.ROOT)));
    }
    if (rollThreshold != null) {
      calibrator.rollThreshold(rollThreshold);
    }
    if (spikeThreshold != null) {
      calibrator.spikeThreshold(spikeThreshold);
    }
    if (mostRows != null) {
      calibrator.mostRows(mostRows);
    }
    return calibrator;
  }

  private void print(
      Optional<BookFit> fit,
      Optional<FittedFlow> flow,
      Optional<FittedMarkouts> markouts,
      List<String> warnings,
      @Nullable Path written) {
    if (isJson()) {
      Json json = fit.map(FitJson::of).orElseGet(Json::object);
      flow.ifPresent(result -> json.put("flow", FlowJson.of(result)));
      markouts.ifPresent(result -> json.put("markouts", MarkoutJson.of(result)));
      json.put("model", written).put("html", pagePath).put("warnings", warnings).print(out());
    } else {
      fit.ifPresent(result -> FitText.print(result, out()));
      if (fit.isPresent() && flow.isPresent()) {
        out().println();
      }
      flow.ifPresent(result -> FlowText.print(result, out()));
      markouts.ifPresent(result -> MarkoutText.print(result, out()));
      if (written != null) {
        out().println();
        out().println("Wrote " + written + ". Try: troy quote " + written);
      }
      if (pagePath != null) {
        out().println("Wrote " + pagePath + ".");
      }
      out().flush();
    }
    warnings.forEach(this::warn);
  }

  /** With a quote log alone they would be ignored, and {@code --from} would seem to cut the log. */
  private void refusePriceOptions() {
    for (OptionSpec option : spec.commandLine().getParseResult().matchedOptions()) {
      String name = option.longestName();
      if (FIT_OPTIONS.contains(name) || prices.declares(option)) {
        throw new InvalidInputException(name, "is for a fit to prices, and none are given");
      }
    }
  }

  /** Every other path on the command line is an input, and must not be overwritten. */
  private Optional<OutputFile> output(@Nullable Path path) throws IOException {
    List<?> outputs = List.of(spec.findOption("--out"), spec.findOption("--html"));
    Stream<Path> others =
        spec.args().stream()
            .filter(argument -> !outputs.contains(argument))
            .<Object>map(argument -> argument.getValue())
            .filter(Path.class::isInstance)
            .map(Path.class::cast);
    Path[] inputs = Stream.concat(others, Stream.of(prices.paths())).toArray(Path[]::new);
    return path == null ? Optional.empty() : Optional.of(OutputFile.of(path, inputs));
  }
}
