package io.troymm.cli.sample;

import io.troymm.analysis.fit.GoldExample;
import io.troymm.analysis.fit.SyntheticFills;
import io.troymm.analysis.format.Csv;
import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.format.OptionValues;
import io.troymm.analysis.underlying.Underlying;
import io.troymm.api.Checks;
import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.calibration.Accrual;
import io.troymm.calibration.SyntheticMarket;
import io.troymm.cli.command.TroyCommand;
import io.troymm.cli.output.Json;
import io.troymm.cli.output.OutputFile;
import io.troymm.cli.rolls.RollJson;
import io.troymm.config.ModelFile;
import io.troymm.marketdata.PriceSeries;
import io.troymm.solver.Model;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code troy sample}. */
@Command(
    name = "sample",
    description = "Write synthetic prices with carry, rolls, spikes, breaks and noise.")
public final class SampleCommand extends TroyCommand {
  /** Sunday's open in New York. */
  private static final Instant START = Instant.parse("2025-01-05T23:00:00Z");

  private static final int MOST_DAYS = 36_500;

  private static final double NOISE = 0.5;
  private static final double SPIKES_PER_DAY = 0.2;
  private static final double MOST_SPIKES_PER_ROW = 0.01;
  private static final MathContext DIGITS = new MathContext(8);

  @Parameters(
      arity = "0..1",
      paramLabel = "MODEL",
      description = "The model whose dynamics to draw from. Default: gold with a moving mean.")
  private @Nullable Path modelPath;

  @Option(
      names = "--out",
      order = 1,
      required = true,
      paramLabel = "FILE",
      description =
          "The file to write: time,spot,futures, or for a book a column for each instrument.")
  private Path path;

  @Option(
      names = "--days",
      order = 2,
      paramLabel = "N",
      description = "Calendar days from 5 January 2025. Default: 42.")
  private int days = 42;

  @Option(
      names = "--step",
      order = 3,
      paramLabel = "DURATION",
      description = "The time between rows. Default: 5m.")
  private String step = "5m";

  @Option(
      names = "--seed",
      order = 4,
      paramLabel = "S",
      description = "The random seed. Default: 1.")
  private long seed = 1;

  @Option(
      names = "--noise",
      order = 5,
      paramLabel = "BP",
      description = "The noise on the basis. Default: the model's, or 0.5 if it has none.")
  private @Nullable Double noise;

  @Option(names = "--clean", order = 6, description = "Leave out carry, rolls, spikes and breaks.")
  private boolean clean;

  @Option(names = "--force", order = 7, description = "Replace the file if it exists.")
  private boolean force;

  @Option(
      names = "--fills",
      order = 8,
      paramLabel = "LOG",
      description = "Also write the fills of the model's clients, whose markouts move the prices.")
  private @Nullable Path fillsPath;

  @Override
  protected int run() throws IOException {
    if (days < 1 || days > MOST_DAYS) {
      throw new InvalidInputException(
          "--days", "is " + days + "; it must be from 1 to " + MOST_DAYS);
    }
    OutputFile file = output(path);
    Optional<OutputFile> log =
        fillsPath == null ? Optional.empty() : Optional.of(fillsOutput(fillsPath));
    ModelFile source =
        withAssignments(modelPath == null ? nestedGold() : ModelFile.read(modelPath));
    Model model = load(source);
    List<Underlying> underlyings = Underlying.of(source, model);
    List<PriceSeries> prices =
        SyntheticMarket.drawBook(
            model.dynamics(),
            underlyings.stream().map(each -> market(model, each)).toList(),
            START,
            Duration.ofDays(days),
            step(),
            seed);
    int rows = prices.get(0).size();
    if (rows == 0) {
      throw new InvalidInputException(
          "--step",
          "is " + step + ", and the market is closed at every one; change it, or add --clean");
    }
    Optional<SyntheticFills> fills =
        log.map(unused -> SyntheticFills.draw(model, prices, step(), seed));
    file.write(
        writer -> write(underlyings, fills.map(SyntheticFills::prices).orElse(prices), writer));
    if (log.isPresent()) {
      log.get().write(writer -> FillsCsv.write(fills.orElseThrow().fills(), writer));
    }

    if (isJson()) {
      Json json = Json.object().put("file", path).put("rows", rows);
      fills.ifPresent(
          drawn -> json.put("fills_file", fillsPath).put("fills", drawn.fills().size()));
      if (underlyings.size() == 1) {
        describe(json, source, model, underlyings.get(0));
      } else {
        json.put(
                "underlyings",
                underlyings.stream()
                    .map(
                        each ->
                            describe(Json.object().put("name", each.name()), source, model, each))
                    .toList())
            .put("correlation", source.get("correlation"));
      }
      json.put("carry_rate_bp_per_day", clean ? 0 : RollSchedule.CARRY_RATE)
          .put("rolls", RollJson.merged(underlyings, each -> rolls(model, each)))
          .put("warnings", warnings())
          .print(out());
    } else {
      out()
          .println(
              ("Wrote " + NumberText.fixed(rows, 0) + " rows of synthetic prices to " + path)
                  + fills
                      .map(
                          drawn ->
                              ", and "
                                  + NumberText.fixed(drawn.fills().size(), 0)
                                  + " fills to "
                                  + fillsPath)
                      .orElse("")
                  + (". Try: troy calibrate " + path)
                  + (fills.isPresent() ? " --fills " + fillsPath : "")
                  + (underlyings.size() > 1 ? " --base " + modelPath : ""));
    }
    return 0;
  }

  private OutputFile output(Path file) throws IOException {
    if (Files.isRegularFile(file) && !force) {
      throw new InvalidInputException(file + ": already exists; --force replaces it");
    }
    return modelPath == null ? OutputFile.of(file) : OutputFile.of(file, modelPath);
  }

  private OutputFile fillsOutput(Path file) throws IOException {
    OutputFile.requireDistinct("--out", path, "--fills", file);
    return output(file);
  }

  private Duration step() {
    double length = OptionValues.days("--step", step);
    return Duration.ofNanos(Math.round(Checks.positive("--step", length) * Days.SECONDS * 1e9));
  }

  private SyntheticMarket market(Model model, Underlying underlying) {
    SyntheticMarket market =
        SyntheticMarket.of(
                model.dynamics().restrictedTo(List.of(underlying.spot())),
                model
                    .terms(model.layout().instruments().indexOf(underlying.spot()))
                    .referencePrice())
            .noise(noise(model, underlying));
    if (!clean) {
      RollSchedule schedule = schedule(model, underlying);
      schedule.jumps().forEach(market::roll);
      market
          .carry(Accrual.DAILY, schedule.firstCarry(), RollSchedule.CARRY_RATE)
          .flicker(Duration.ofHours(3))
          .spikes(Math.min(SPIKES_PER_DAY, MOST_SPIKES_PER_ROW / Days.of(step())), 20)
          .breaks(true);
    }
    return market;
  }

  private double noise(Model model, Underlying underlying) {
    if (underlying.basis().isEmpty()) {
      return 0;
    }
    double own = model.basisTerms(underlying.basis().get()).observationNoise();
    return noise != null ? Checks.nonNegative("--noise", noise) : own > 0 ? own : NOISE;
  }

  /** The underlyings of a book roll by their own calendars, if they have them. */
  private RollSchedule schedule(Model model, Underlying underlying) {
    return underlying
        .basis()
        .filter(basis -> underlying.isInBook())
        .flatMap(model::contract)
        .map(calendar -> RollSchedule.of(calendar, START, days))
        .orElseGet(() -> RollSchedule.regular(START, days));
  }

  private List<Json> rolls(Model model, Underlying underlying) {
    return clean || underlying.basis().isEmpty()
        ? List.of()
        : schedule(model, underlying).jumps().entrySet().stream()
            .map(roll -> Json.object().put("time", roll.getKey()).put("jump_bp", roll.getValue()))
            .toList();
  }

  private Json describe(Json json, ModelFile source, Model model, Underlying underlying) {
    return json.put("dynamics", source.get(underlying.dynamicsKey()))
        .put("observation_noise", noise(model, underlying));
  }

  private static ModelFile nestedGold() {
    return GoldExample.modelFile()
        .without("dynamics.efp_mean")
        .with("dynamics.type", "nested-ou")
        .with("dynamics.mean_volatility", 3.0)
        .with("dynamics.mean_reversion", 0.5);
  }

  /** Every underlying of a sample has the same times. */
  private static void write(List<Underlying> underlyings, List<PriceSeries> prices, Writer writer)
      throws IOException {
    List<String> header = new ArrayList<>(List.of("time"));
    List<IntToDoubleFunction> columns = new ArrayList<>();
    for (int u = 0; u < underlyings.size(); u++) {
      Underlying underlying = underlyings.get(u);
      List<String> names =
          underlying.isInBook() ? underlying.instruments() : List.of("spot", "futures");
      header.addAll(names);
      columns.add(prices.get(u)::spot);
      if (names.size() > 1) {
        columns.add(prices.get(u)::futures);
      }
    }
    writer.write(
        header.stream().map(SampleCommand::cell).collect(Collectors.joining(",", "", "\n")));
    for (int row = 0; row < prices.get(0).size(); row++) {
      StringBuilder line = new StringBuilder().append(prices.get(0).time(row));
      for (IntToDoubleFunction column : columns) {
        line.append(',').append(text(column.applyAsDouble(row)));
      }
      writer.write(line.append('\n').toString());
    }
  }

  static String cell(String name) {
    return name.matches("\\w+") ? name : '"' + Csv.text(name).replace("\"", "\"\"") + '"';
  }

  private static String text(double price) {
    return new BigDecimal(price, DIGITS).toPlainString();
  }
}
