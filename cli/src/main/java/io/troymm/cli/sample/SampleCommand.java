package io.troymm.cli.sample;

import io.troymm.analysis.fit.GoldExample;
import io.troymm.analysis.format.NumberText;
import io.troymm.analysis.format.OptionValues;
import io.troymm.api.Checks;
import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.calibration.Accrual;
import io.troymm.calibration.SyntheticMarket;
import io.troymm.cli.command.TroyCommand;
import io.troymm.cli.output.Json;
import io.troymm.cli.output.OutputFile;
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
  private static final Duration FIRST_ROLL = Duration.ofDays(22).plusHours(10);
  private static final Duration CONTRACT = Duration.ofDays(63);
  private static final double CARRY_RATE = -1.5;
  private static final double FIRST_CARRY = 35;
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
      description = "The time,spot,futures file to write.")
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

  @Override
  protected int run() throws IOException {
    if (days < 1 || days > MOST_DAYS) {
      throw new InvalidInputException(
          "--days", "is " + days + "; it must be from 1 to " + MOST_DAYS);
    }
    if (Files.isRegularFile(path) && !force) {
      throw new InvalidInputException(path + ": already exists; --force replaces it");
    }
    OutputFile file = modelPath == null ? OutputFile.of(path) : OutputFile.of(path, modelPath);
    ModelFile source =
        withAssignments(modelPath == null ? nestedGold() : ModelFile.read(modelPath));
    Model model = load(source);
    int spot = model.dynamics().underlying(0);
    SyntheticMarket market =
        SyntheticMarket.of(model.dynamics(), model.terms(spot).referencePrice());
    String basis = model.dynamics().factors().get(model.dynamics().bases().get(0).factor());
    double own = model.basisTerms(basis).observationNoise();
    double deviation = noise != null ? Checks.nonNegative("--noise", noise) : own > 0 ? own : NOISE;
    market.noise(deviation);
    List<Json> rolls = clean ? List.of() : addFlaws(market);
    PriceSeries prices = market.draw(START, Duration.ofDays(days), step(), seed);
    if (prices.size() == 0) {
      throw new InvalidInputException(
          "--step",
          "is " + step + ", and the market is closed at every one; change it, or add --clean");
    }
    file.write(writer -> write(prices, writer));

    if (isJson()) {
      Json.object()
          .put("file", path)
          .put("rows", prices.size())
          .put("dynamics", source.get("dynamics"))
          .put("observation_noise", deviation)
          .put("carry_rate_bp_per_day", clean ? 0 : CARRY_RATE)
          .put("rolls", rolls)
          .put("warnings", warnings())
          .print(out());
    } else {
      out()
          .println(
              ("Wrote "
                      + NumberText.fixed(prices.size(), 0)
                      + " rows of synthetic prices to "
                      + path)
                  + (". Try: troy calibrate " + path));
    }
    return 0;
  }

  private Duration step() {
    double length = OptionValues.days("--step", step);
    return Duration.ofNanos(Math.round(Checks.positive("--step", length) * Days.SECONDS * 1e9));
  }

  /** Returns the rolls. Each gives back the carry that a contract loses. */
  private List<Json> addFlaws(SyntheticMarket market) {
    market
        .carry(Accrual.DAILY, FIRST_CARRY, CARRY_RATE)
        .flicker(Duration.ofHours(3))
        .spikes(Math.min(SPIKES_PER_DAY, MOST_SPIKES_PER_ROW / Days.of(step())), 20)
        .breaks(true);
    double jump = -CARRY_RATE * (double) CONTRACT.toDays();
    List<Json> rolls = new ArrayList<>();
    for (Duration at = FIRST_ROLL; at.toDays() < days; at = at.plus(CONTRACT)) {
      market.roll(START.plus(at), jump);
      rolls.add(Json.object().put("time", START.plus(at)).put("jump_bp", jump));
    }
    return rolls;
  }

  private static ModelFile nestedGold() {
    return GoldExample.modelFile()
        .without("dynamics.efp_mean")
        .with("dynamics.type", "nested-ou")
        .with("dynamics.mean_volatility", 3.0)
        .with("dynamics.mean_reversion", 0.5);
  }

  private static void write(PriceSeries prices, Writer writer) throws IOException {
    writer.write("time,spot,futures\n");
    for (int row = 0; row < prices.size(); row++) {
      writer.write(
          prices.time(row) + "," + text(prices.spot(row)) + "," + text(prices.futures(row)) + "\n");
    }
  }

  private static String text(double price) {
    return new BigDecimal(price, DIGITS).toPlainString();
  }
}
