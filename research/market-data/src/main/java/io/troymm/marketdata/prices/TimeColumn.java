package io.troymm.marketdata.prices;

import io.troymm.marketdata.DateOrder;
import io.troymm.marketdata.table.CsvDialect;
import io.troymm.marketdata.table.DateOrderDetector;
import io.troymm.marketdata.table.DelimitedTable;
import io.troymm.marketdata.table.MessageText;
import io.troymm.marketdata.table.RowCursor;
import io.troymm.marketdata.time.LocalTimeResolver;
import io.troymm.marketdata.time.TimeParser;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds a table's times, in one column or in a date and a clock, and reads them as UTC. */
final class TimeColumn {
  /** Names of time columns, the best first. */
  static final List<String> KEYS =
      List.of(
          "time",
          "datetime",
          "date time",
          "timestamp",
          "ts event",
          "date",
          "time utc",
          "gmt time",
          "local time",
          "open time",
          "trade date",
          "dates",
          "datum",
          "zeit",
          "fecha",
          "data",
          "ts",
          "epoch",
          "unix",
          "day",
          "日期",
          "时间");

  /** MetaTrader counts seconds from the epoch on its server's clock, not in UTC. */
  private static final List<String> METATRADER_KEYS = List.of("tick volume", "tickvol", "time msc");

  private static final Pattern CLOCK = Pattern.compile("\\d\\d?:\\d\\d.*");
  private static final Pattern COMPACT_CLOCK = Pattern.compile("\\d{4}(\\d\\d)?");

  private final DelimitedTable table;
  private final int date;
  private final int clock;
  private final @Nullable ZoneId zone;
  private final @Nullable DateOrder order;
  private final boolean countsOnWallClock;
  private final TimeParser parser;
  private final LocalTimeResolver wallClock;
  private final StringBuilder joined = new StringBuilder();
  private boolean sawClock;
  private boolean sawLocal;

  TimeColumn(DelimitedTable table, ReadSettings settings, LegRole role) {
    this.table = table;
    date = findDate(table, settings.timeColumn(), role.option("time-column"));
    clock = findClock(table, date);
    zone = settings.zone();
    order =
        settings.dateOrder() != null
            ? settings.dateOrder()
            : DateOrderDetector.detect(table, date, role.option("date-order"));
    countsOnWallClock = table.find(METATRADER_KEYS) != DelimitedTable.ABSENT;
    parser = new TimeParser(order);
    wallClock = new LocalTimeResolver(Objects.requireNonNullElse(zone, ZoneOffset.UTC));
  }

  private static int findDate(DelimitedTable table, @Nullable String choice, String option) {
    if (choice != null) {
      return table.named(choice).stream()
          .findFirst()
          .orElseThrow(
              () ->
                  table.fault(
                      "%s %s is not a column; the file has %s"
                          .formatted(
                              option, MessageText.quote(choice), table.names(table.columns()))));
    }
    var parser = new TimeParser(null);
    Predicate<Integer> holdsTimes = column -> table.mostly(column, parser::parse);
    Predicate<Integer> spelled =
        column -> table.mostly(column, cell -> parser.parse(cell) && !parser.isBareNumber());
    Predicate<Integer> known = column -> KEYS.contains(table.key(column));
    Predicate<Integer> timed =
        column -> table.mostly(column, cell -> parser.parse(cell) && parser.hasClock());
    List<Integer> found =
        table.columns().stream()
            .filter(spelled.or(holdsTimes.and(known.or(column -> column == 0))))
            .toList();
    for (Predicate<Integer> better : List.of(known, spelled.and(timed))) {
      found = found.stream().anyMatch(better) ? found.stream().filter(better).toList() : found;
    }
    if (found.size() > 1 && found.stream().allMatch(known)) {
      return found.stream()
          .min(Comparator.comparing(column -> KEYS.indexOf(table.key(column))))
          .orElseThrow();
    }
    if (found.size() > 1) {
      throw table.fault(
          "columns %s all hold times; pick one with %s".formatted(table.names(found), option));
    }
    if (found.isEmpty()) {
      throw table.fault(
          table.layout().firstLine(),
          "no column holds dates or times, such as 2024-01-12T13:30:00Z; the first row is "
              + MessageText.list(
                  table.layout().sample().stream()
                      .findFirst()
                      .map(CsvDialect.Line::cells)
                      .orElse(List.of())));
    }
    return found.get(0);
  }

  private static int findClock(DelimitedTable table, int date) {
    var parser = new TimeParser(null);
    if (table.mostly(date, cell -> parser.parse(cell) && parser.hasClock())) {
      return DelimitedTable.ABSENT;
    }
    for (int column : table.columns()) {
      boolean named = table.key(column).equals("time");
      if (column != date
          && table.mostly(
              column,
              cell ->
                  (named && COMPACT_CLOCK.matcher(cell).matches())
                      || CLOCK.matcher(cell).matches())) {
        return column;
      }
    }
    return DelimitedTable.ABSENT;
  }

  boolean occupies(int column) {
    return column == date || column == clock;
  }

  /** Returns the text of a row's time. */
  CharSequence text(RowCursor row) {
    if (clock == DelimitedTable.ABSENT) {
      return row.cell(date);
    }
    joined.setLength(0);
    return joined.append(row.cell(date)).append(' ').append(row.cell(clock));
  }

  /** Returns whether a row has a valid time. */
  boolean parse(RowCursor row) {
    // A date whose clock is blank would pass for midnight, hours before its price was known.
    return parser.parse(text(row)) && (clock == DelimitedTable.ABSENT || parser.hasClock());
  }

  /** Returns the time last parsed, in epoch nanoseconds, or {@link LocalTimeResolver#SKIPPED}. */
  long toUtc() {
    sawClock |= parser.hasClock();
    boolean local = !parser.hasOffset() || (countsOnWallClock && parser.isBareNumber());
    sawLocal |= local;
    return local ? wallClock.toUtc(parser.nanos()) : parser.nanos();
  }

  /** Whether the rows read so far had dates alone. */
  boolean isDateOnly() {
    return !sawClock;
  }

  /** Says how the rows read so far were understood. */
  String describe() {
    String columns =
        clock == DelimitedTable.ABSENT
            ? "column " + table.names(List.of(date))
            : "columns " + table.names(List.of(date, clock));
    String inZone =
        sawLocal
            ? (zone == null ? "taken as UTC" : "in " + zone)
            : "with their own offset" + (zone == null ? "" : ", so not in " + zone);
    String inOrder =
        order == null
            ? ""
            : switch (order) {
              case DMY -> ", day first";
              case MDY -> ", month first";
              case YMD -> ", year first";
            };
    return "times from " + columns + " " + inZone + inOrder;
  }
}
