package io.troymm.cli.prices;

import io.troymm.analysis.underlying.Underlying;
import io.troymm.api.Checks;
import io.troymm.api.Days;
import io.troymm.api.InvalidInputException;
import io.troymm.marketdata.BarStamp;
import io.troymm.marketdata.DateOrder;
import io.troymm.marketdata.DecimalMark;
import io.troymm.marketdata.ReadOptions;
import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** The options that come in threes: {@code --zone}, {@code --spot-zone}, {@code --futures-zone}. */
final class LegOptions {
  private record Setting(
      String name, String label, String help, BiConsumer<ReadOptions.Builder, String> apply) {}

  private static final List<Setting> SETTINGS =
      List.of(
          new Setting(
              "zone",
              "ZONE",
              "The zone of times with no offset, such as Europe/Athens or +02:00. Default: UTC."
                  + " This option and the next ten also exist for one leg: --spot-zone,"
                  + " --futures-zone... In a book, NAME=VALUE is for one underlying or instrument.",
              (options, text) -> options.zone(zone(text))),
          new Setting(
              "bar-stamp",
              "start|end",
              "Which end of a bar its time names. Default: start where there are highs and lows.",
              (options, text) -> options.barStamp(choice(BarStamp.values(), text))),
          new Setting(
              "bar-length",
              "DURATION",
              "The length of a bar. Default: the shortest common gap.",
              (options, text) -> options.barLength(duration(text))),
          new Setting(
              "column",
              "NAME",
              "The price column, by name or number. Default: the close, or the mid of bid and ask.",
              ReadOptions.Builder::column),
          new Setting(
              "time-column",
              "NAME",
              "The time column, by name or number.",
              ReadOptions.Builder::timeColumn),
          new Setting(
              "symbol",
              "NAME",
              "The symbol to take from a file with several.",
              ReadOptions.Builder::symbol),
          new Setting(
              "date-order",
              "dmy|mdy|ymd",
              "How to read a date like 01/02/24.",
              (options, text) -> options.dateOrder(choice(DateOrder.values(), text))),
          new Setting(
              "decimal-mark",
              "point|comma",
              "How to read a number like 1,234.",
              (options, text) -> options.decimalMark(choice(DecimalMark.values(), text))),
          new Setting(
              "staleness",
              "DURATION",
              "How old a price may be and still be paired with the other leg. Default: half a"
                  + " step.",
              (options, text) -> options.staleness(duration(text))),
          new Setting(
              "scale",
              "FACTOR",
              "What to multiply prices by, such as 0.01 for cents.",
              (options, text) -> options.scale(number(text))),
          new Setting(
              "part",
              "NAME",
              "The sheet of a workbook, or the file in an archive.",
              ReadOptions.Builder::part));

  /** The settings whose values are names in a file, which may hold an equals sign. */
  private static final List<String> FREE_TEXT = List.of("column", "time-column", "symbol", "part");

  private final Map<String, OptionSpec> declared = new HashMap<>();

  /** Called by picocli as it builds the command; spares us 33 annotated fields. */
  @Spec
  void declare(CommandSpec spec) {
    for (Setting setting : SETTINGS) {
      for (String prefix : List.of("--", "--spot-", "--futures-")) {
        OptionSpec option =
            OptionSpec.builder(prefix + setting.name())
                .type(List.class)
                .auxiliaryTypes(String.class)
                .paramLabel(setting.label())
                .description(setting.help())
                .order(PriceOptions.ORDER + 10 + declared.size())
                .hidden(!prefix.equals("--"))
                .build();
        declared.put(option.longestName(), option);
        spec.addOption(option);
      }
    }
  }

  boolean declares(OptionSpec option) {
    return declared.containsKey(option.longestName());
  }

  /**
   * Returns the options of one leg of an underlying. Those that name it take the place of the rest,
   * and then those for the leg take the place of those for both.
   */
  ReadOptions.Builder of(Leg leg, Underlying underlying, List<Underlying> book) {
    ReadOptions.Builder options = ReadOptions.builder();
    for (Setting setting : SETTINGS) {
      Map<String, ScopedValues> given = values(setting.name(), leg, book);
      given.forEach(
          (name, values) -> values.shared().ifPresent(text -> apply(setting, name, text, options)));
      given.forEach(
          (name, values) ->
              values
                  .own(underlying, leg.instrument(underlying))
                  .ifPresent(text -> apply(setting, name, text, options)));
    }
    return options;
  }

  /** Returns whether a leg of a book has a sheet, or a file in an archive, that is named for it. */
  boolean hasOwnPart(Leg leg, Underlying underlying, List<Underlying> book) {
    return values("part", leg, book).values().stream()
        .anyMatch(values -> values.own(underlying, leg.instrument(underlying)).isPresent());
  }

  /** Returns the values of the option for both legs, and then of that for one. */
  private Map<String, ScopedValues> values(String setting, Leg leg, List<Underlying> book) {
    Map<String, ScopedValues> given = new LinkedHashMap<>();
    for (String name : List.of("--" + setting, leg.prefix + setting)) {
      List<String> texts = Objects.requireNonNull(declared.get(name)).getValue();
      ScopedValues values =
          new ScopedValues(name, Objects.requireNonNullElse(texts, List.of()), book)
              .requireKnownNames(text -> FREE_TEXT.contains(setting));
      given.put(name, name.startsWith(leg.prefix) ? values.requireAmong(leg.names(book)) : values);
    }
    return given;
  }

  private static void apply(
      Setting setting, String option, String text, ReadOptions.Builder options) {
    try {
      setting.apply().accept(options, text);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(option + ": " + e.getMessage(), e);
    }
  }

  static ZoneId zone(String text) {
    try {
      return ZoneId.of(
          ZoneId.getAvailableZoneIds().stream()
              .filter(text::equalsIgnoreCase)
              .findAny()
              .orElse(text));
    } catch (DateTimeException e) {
      throw new InvalidInputException(
          "\""
              + text
              + "\" is not a time zone; write one like UTC, +02:00, Europe/Athens or"
              + " America/New_York",
          e);
    }
  }

  private static double number(String text) {
    try {
      return new BigDecimal(text).doubleValue();
    } catch (NumberFormatException e) {
      throw new InvalidInputException(
          "\"" + text + "\" is not a number; write one like 0.01 or 1e-9", e);
    }
  }

  private static Duration duration(String text) {
    return Duration.ofNanos(Math.round(Days.parse(text) * Days.SECONDS * 1e9));
  }

  private static <E extends Enum<E>> E choice(E[] values, String text) {
    List<String> names =
        Arrays.stream(values).map(value -> value.name().toLowerCase(Locale.ROOT)).toList();
    return values[Checks.indexOf("choice", text.toLowerCase(Locale.ROOT), names)];
  }
}
