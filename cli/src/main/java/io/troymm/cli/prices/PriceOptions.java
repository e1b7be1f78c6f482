package io.troymm.cli.prices;

import io.troymm.analysis.underlying.Underlying;
import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.TableFormat;
import io.troymm.cli.command.TroyCommand;
import io.troymm.config.Plugins;
import io.troymm.marketdata.PriceData;
import io.troymm.marketdata.book.ClockCheck;
import java.nio.file.Path;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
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

  /** Each underlying's clock is compared with those of at most so many before it in the book. */
  private static final int CLOCKS_COMPARED = 3;

  @Parameters(
      index = "0+",
      arity = "0..1",
      paramLabel = "PRICES",
      description =
          "A file of time,spot,futures; for a book, with a column named after each instrument.")
  private @Nullable Path file;

  @Option(
      names = "--spot-file",
      order = ORDER,
      paramLabel = "FILE",
      description =
          "Spot prices, with --futures-file in place of PRICES. In a book, NAME=FILE for each underlying.")
  private List<Path> spotFiles = new ArrayList<>();

  @Option(
      names = "--futures-file",
      order = ORDER + 1,
      paramLabel = "FILE",
      description = "Futures prices.")
  private List<Path> futuresFiles = new ArrayList<>();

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
    return file != null || !spotFiles.isEmpty() || !futuresFiles.isEmpty();
  }

  /** Reads each underlying's prices, joins its legs and applies the date range. */
  public Map<Underlying, PriceData> read(List<Underlying> underlyings) {
    Instant end = end();
    return read(underlyings, data -> data.between(from().orElse(Instant.MIN), end));
  }

  /** Reads as {@link #read} does, but keeps the rows before {@link #from} that share its unit. */
  public Map<Underlying, PriceData> readWithHistory(List<Underlying> underlyings) {
    Instant end = end();
    return read(
        underlyings,
        data ->
            UnitCheck.withSoundHistory(data.between(Instant.MIN, end), from().orElse(Instant.MIN)));
  }

  /** Returns the start of the date range, if it has one. */
  public Optional<Instant> from() {
    return Optional.ofNullable(from).map(text -> moment("--from", text, false));
  }

  /** Returns the files that may be read: each as it was given, and without any NAME= before it. */
  public Path[] paths() {
    Stream<Path> legFiles =
        Stream.concat(spotFiles.stream(), futuresFiles.stream())
            .flatMap(path -> Stream.of(path, Path.of(path.toString().replaceFirst("^[^=]*=", ""))));
    return Stream.concat(Stream.ofNullable(file), legFiles).distinct().toArray(Path[]::new);
  }

  private Instant end() {
    Instant end = to == null ? Instant.MAX : moment("--to", to, true);
    if (!from().orElse(Instant.MIN).isBefore(end)) {
      throw new InvalidInputException("--from " + from + " is after --to " + to);
    }
    return end;
  }

  private Map<Underlying, PriceData> read(
      List<Underlying> underlyings, UnaryOperator<PriceData> range) {
    PriceSources sources =
        new PriceSources(
            Optional.ofNullable(file),
            Map.of(Leg.SPOT, spotFiles, Leg.FUTURES, futuresFiles),
            legs,
            formats(command),
            underlyings);
    Map<Underlying, PriceData> prices = new LinkedHashMap<>();
    for (Underlying underlying : underlyings) {
      PriceData whole = sources.read(underlying);
      PriceData data = underlying.labelling(() -> UnitCheck.require(range.apply(whole)));
      List<String> warnings = new ArrayList<>(data.warnings());
      prices.entrySet().stream()
          .limit(CLOCKS_COMPARED)
          .map(
              other ->
                  ClockCheck.warnings(
                      underlying.name(),
                      data.series(),
                      other.getKey().name(),
                      other.getValue().series()))
          .forEach(warnings::addAll);
      prices.put(underlying, new PriceData(data.series(), data.files(), data.dropped(), warnings));
    }
    return prices;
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
