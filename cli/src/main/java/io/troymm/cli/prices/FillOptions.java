package io.troymm.cli.prices;

import io.troymm.analysis.format.OptionValues;
import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.marketdata.DateOrder;
import io.troymm.marketdata.DecimalMark;
import io.troymm.marketdata.FillLog;
import io.troymm.marketdata.FillLog.Fill;
import io.troymm.marketdata.ReadOptions;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that name a log of fills, and say how to measure its markouts. A picocli mixin. */
public final class FillOptions {
  private static final int ORDER = 450;
  private static final int LONGEST_DAYS = 7;

  @Option(
      names = "--fills",
      order = ORDER,
      paramLabel = "LOG",
      description = "Measure markouts on the prices, from a log of time,tier,side,size.")
  private @Nullable Path log;

  @Option(
      names = "--markout-horizon",
      order = ORDER + 1,
      paramLabel = "DURATION",
      description = "When a markout has settled. Default: 1m, or longer for coarse prices.")
  private @Nullable String horizon;

  @Option(
      names = "--fills-shift",
      order = ORDER + 2,
      paramLabel = "DURATION",
      description = "Add this to the time of every fill, such as -2s if the log's clock is late.")
  private @Nullable String shift;

  @Option(
      names = "--fills-zone",
      order = ORDER + 3,
      paramLabel = "ZONE",
      description =
          "The zone of the log's times. Default: UTC. There are also --fills-time-column,"
              + " --fills-date-order, --fills-decimal-mark and --fills-part, as for prices.")
  private @Nullable String zone;

  @Option(names = "--fills-time-column", hidden = true)
  private @Nullable String timeColumn;

  @Option(names = "--fills-date-order", hidden = true)
  private @Nullable DateOrder dateOrder;

  @Option(names = "--fills-decimal-mark", hidden = true)
  private @Nullable DecimalMark decimalMark;

  @Option(names = "--fills-part", hidden = true)
  private @Nullable String part;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  /** Returns whether a log was named. */
  public boolean isGiven() {
    return log != null;
  }

  /** Returns the horizon, if one was given. */
  public Optional<Duration> horizon() {
    return Optional.ofNullable(horizon).map(text -> duration("--markout-horizon", text));
  }

  /** Reads the log; empty if none was named. */
  public Optional<FillLog> read() {
    if (log == null) {
      if (Stream.of(horizon, shift, zone, timeColumn, dateOrder, decimalMark, part)
          .anyMatch(Objects::nonNull)) {
        throw new InvalidInputException(
            "--markout-horizon and the options that start with --fills- need --fills LOG");
      }
      return Optional.empty();
    }
    ReadOptions.Builder options =
        ReadOptions.builder()
            .timeColumn(timeColumn)
            .dateOrder(dateOrder)
            .decimalMark(decimalMark)
            .part(part)
            .formats(PriceOptions.formats(command));
    try {
      options.zone(zone == null ? null : LegOptions.zone(zone));
    } catch (InvalidInputException e) {
      throw new InvalidInputException("--fills-zone: " + e.getMessage(), e);
    }
    FillLog read = FillLog.read(log, options.build());
    return Optional.of(shift == null ? read : shifted(read, shift.strip()));
  }

  private static FillLog shifted(FillLog log, String text) {
    long nanos =
        duration("--fills-shift", text.replaceFirst("^[-+]", "")).toNanos()
            * (text.startsWith("-") ? -1 : 1);
    List<FillLog.Tier> tiers =
        log.tiers().stream()
            .map(
                tier ->
                    new FillLog.Tier(
                        tier.name(),
                        tier.instrument(),
                        tier.fills().stream()
                            .map(
                                fill ->
                                    new Fill(fill.epochNanos() + nanos, fill.side(), fill.size()))
                            .toList()))
            .toList();
    return new FillLog(tiers, log.account(), log.warnings());
  }

  private static Duration duration(String option, String text) {
    double days = OptionValues.days(option, text);
    if (days > LONGEST_DAYS) {
      throw new InvalidInputException(
          option, "is " + text + "; it must be at most " + LONGEST_DAYS + "d");
    }
    return Duration.ofNanos(Math.round(days * Days.SECONDS * 1e9));
  }
}
