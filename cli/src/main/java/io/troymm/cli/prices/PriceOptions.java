package io.troymm.cli.prices;

import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.TableFormat;
import io.troymm.cli.command.TroyCommand;
import io.troymm.config.Plugins;
import io.troymm.marketdata.PriceData;
import io.troymm.marketdata.PriceFiles;
import io.troymm.marketdata.ReadOptions;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The arguments that name price files and say how to read them. A picocli mixin. */
public final class PriceOptions {
  /** Puts these options after a command's own and before those that all commands share. */
  static final int ORDER = 500;

  @Parameters(
      index = "0+",
      arity = "0..1",
      paramLabel = "PRICES",
      description = "A file of time,spot,futures.")
  private @Nullable Path file;

  @Option(
      names = "--spot-file",
      order = ORDER,
      paramLabel = "FILE",
      description = "Spot prices, with --futures-file in place of PRICES.")
  private @Nullable Path spotFile;

  @Option(
      names = "--futures-file",
      order = ORDER + 1,
      paramLabel = "FILE",
      description = "Futures prices.")
  private @Nullable Path futuresFile;

  @Option(
      names = "--from",
      order = ORDER + 2,
      paramLabel = "WHEN",
      description = "The first day or moment to use, such as 2024-01-12 or 2024-01-12T13:30 (UTC).")
  private @Nullable String from;

  @Option(
      names = "--to",
      order = ORDER + 3,
      paramLabel = "WHEN",
      description = "The last day or moment to use.")
  private @Nullable String to;

  @Mixin private LegOptions legs;

  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  /** Returns whether an option is one of these. */
  public boolean declares(OptionSpec option) {
    return List.of("--spot-file", "--futures-file", "--from", "--to").contains(option.longestName())
        || legs.declares(option);
  }

  /** Returns whether any price file was named. */
  public boolean isGiven() {
    return file != null || spotFile != null || futuresFile != null;
  }

  /** Reads the prices, joins the legs and applies the date range. */
  public PriceData read() {
    Instant end = end();
    return UnitCheck.require(readAll().between(from().orElse(Instant.MIN), end));
  }

  /** Reads as {@link #read} does, but keeps the rows before {@link #from} that share its unit. */
  public PriceData readWithHistory() {
    PriceData data = readAll().between(Instant.MIN, end());
    return UnitCheck.require(UnitCheck.withSoundHistory(data, from().orElse(Instant.MIN)));
  }

  /** Returns the start of the date range, if it has one. */
  public Optional<Instant> from() {
    return Optional.ofNullable(from).map(text -> moment("--from", text, false));
  }

  /** Returns the files that were named. */
  public Path[] paths() {
    return Stream.of(file, spotFile, futuresFile).filter(Objects::nonNull).toArray(Path[]::new);
  }

  private Instant end() {
    Instant end = to == null ? Instant.MAX : moment("--to", to, true);
    if (!from().orElse(Instant.MIN).isBefore(end)) {
      throw new InvalidInputException("--from " + from + " is after --to " + to);
    }
    return end;
  }

  private PriceData readAll() {
    ReadOptions spot = legs.of("spot", formats(command));
    ReadOptions futures = legs.of("futures", formats(command));
    if (file != null && spotFile == null && futuresFile == null) {
      return PriceFiles.read(file, spot, futures);
    }
    if (file == null && spotFile != null && futuresFile != null) {
      return PriceFiles.join(spotFile, spot, futuresFile, futures);
    }
    throw new InvalidInputException(
        "give either PRICES, a file of time,spot,futures, or both --spot-file and --futures-file");
  }

  /** Returns the file formats of the command that a mixin is part of. */
  static List<TableFormat> formats(CommandSpec command) {
    return command.userObject() instanceof TroyCommand troy
        ? troy.formats()
        : Plugins.discover().formats();
  }

  /** Returns the start of a day or moment, or the first instant after it. */
  private static Instant moment(String option, String text, boolean after) {
    try {
      if (!text.contains(":")) {
        return LocalDate.parse(text)
            .plusDays(after ? 1 : 0)
            .atStartOfDay()
            .toInstant(ZoneOffset.UTC);
      }
      TemporalAccessor time =
          DateTimeFormatter.ISO_DATE_TIME.parseBest(
              text.replace(' ', 'T'), OffsetDateTime::from, LocalDateTime::from);
      Instant instant =
          time instanceof LocalDateTime local
              ? local.toInstant(ZoneOffset.UTC)
              : Instant.from(time);
      return instant.plusNanos(after ? 1 : 0);
    } catch (DateTimeException e) {
      throw new InvalidInputException(
          option
              + ": is \""
              + text
              + "\"; write a day like 2024-01-12 or a moment like 2024-01-12T13:30",
          e);
    }
  }
}
