package io.troymm.marketdata.prices;

import io.troymm.marketdata.DateOrder;
import io.troymm.marketdata.table.DateOrderDetector;
import io.troymm.marketdata.table.MessageText;
import io.troymm.marketdata.table.RowCursor;
import io.troymm.marketdata.table.Table;
import io.troymm.marketdata.time.LocalTimeResolver;
import io.troymm.marketdata.time.TimeParser;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads a table's times, from one column or from a date and a clock, as UTC. */
public final class TimeColumn {
  /** The names that a column of times is known by. */
  public static final List<String> KEYS = TimeColumnFinder.KEYS;

  /** MetaTrader counts seconds from the epoch on its server's clock, not in UTC. */
  private static final List<String> METATRADER_KEYS = List.of("tick volume", "tickvol", "time msc");

  private final Table table;
  private final int date;
  private final int clock;
  private final @Nullable NumericClock numericClock;
  private final SwappedDates swaps = new SwappedDates();
  private final @Nullable ZoneId zone;
  private final @Nullable DateOrder order;
  private final boolean countsOnWallClock;
  private final TimeParser parser;
  private final LocalTimeResolver wallClock;
  private final String zoneOption;
  private final Map<ZoneId, LocalTimeResolver> namedClocks = new HashMap<>();
  private final StringBuilder joined = new StringBuilder();
  private boolean sawClock;
  private boolean sawLocal;

  TimeColumn(Table table, LegColumns columns, ReadSettings settings, LegRole role) {
    this(table, columns.date(), columns.clock(), settings, role);
  }

  private TimeColumn(Table table, int date, int clock, ReadSettings settings, LegRole role) {
    this.table = table;
    this.date = date;
    this.clock = clock;
    numericClock = clock == Table.ABSENT ? null : NumericClock.of(table, clock).orElse(null);
    zoneOption = role.option("zone");
    zone = settings.zone();
    order =
        settings.dateOrder() != null
            ? settings.dateOrder()
            : DateOrderDetector.detect(table, date, role.option("date-order"));
    countsOnWallClock = table.find(METATRADER_KEYS) != Table.ABSENT;
    parser = new TimeParser(order);
    wallClock = new LocalTimeResolver(Objects.requireNonNullElse(zone, ZoneOffset.UTC));
  }

  /** Finds the times of a log of fills, given the column of their sizes. */
  public static TimeColumn ofFills(Table table, int sizes, ReadSettings settings) {
    var finder = new TimeColumnFinder(table, settings.timeColumn(), LegRole.FILLS);
    int date = finder.date(sizes, LegRole.FILLS, false);
    return new TimeColumn(table, date, finder.clock(date), settings, LegRole.FILLS);
  }

  /** Returns the text of a row's time. */
  public CharSequence text(RowCursor row) {
    if (clock == Table.ABSENT) {
      return row.time(date);
    }
    joined.setLength(0);
    return joined
        .append(row.time(date))
        .append(' ')
        .append(numericClock == null ? row.cell(clock) : numericClock.spell(row.cell(clock)));
  }

  /** Returns whether a row has a valid time. */
  public boolean parse(RowCursor row) {
    CharSequence text = text(row);
    // A date whose clock is blank would pass for midnight, hours before its price was known.
    boolean valid = parser.parse(text) && (clock == Table.ABSENT || parser.hasClock());
    if (valid) {
      swaps.note(text, parser, row.line());
    }
    return valid;
  }

  /** Refuses the table, once it is read, if a spreadsheet has swapped its days and months. */
  public void refuseIfSwapped() {
    swaps.refuse(table);
  }

  /** Returns what follows a warning of rows that share a time: why they do, if that is known. */
  String whyShared() {
    if (sawClock) {
      return "";
    }
    return "; the dates have no clock, so one row a day is kept"
        + table.columns().stream()
            .filter(column -> column != date && NumericClock.isLikely(table, column))
            .findFirst()
            .map(
                column ->
                    ": column " + MessageText.quote(table.name(column)) + " " + NumericClock.REMEDY)
            .orElse("");
  }

  /** Returns the time last parsed, in epoch nanoseconds, or {@link LocalTimeResolver#SKIPPED}. */
  public long toUtc() {
    sawClock |= parser.hasClock();
    ZoneId named = parser.zone();
    if (named != null) {
      return namedClocks.computeIfAbsent(named, LocalTimeResolver::new).toUtc(parser.nanos());
    }
    if (zone == null && !parser.unsureZone().isEmpty()) {
      throw table.fault(
          "%s after a time can mean more than one zone; give %s, such as America/Chicago"
              .formatted(MessageText.quote(parser.unsureZone()), zoneOption));
    }
    boolean local = !parser.hasOffset() || (countsOnWallClock && parser.isBareNumber());
    sawLocal |= local;
    return local ? wallClock.toUtc(parser.nanos()) : parser.nanos();
  }

  /** Whether the rows read so far had dates alone. */
  public boolean isDateOnly() {
    return !sawClock;
  }

  /** Warns if clocks were taken as UTC although the table names another zone. */
  public Optional<String> warning() {
    if (zone != null || !sawLocal || !sawClock) {
      return Optional.empty();
    }
    return StatedZone.of(table, columns())
        .map(
            name ->
                "%s: its times were taken as UTC, but it names the zone %s; give %s"
                    .formatted(table.file(), MessageText.quote(name), zoneOption));
  }

  private List<Integer> columns() {
    return clock == Table.ABSENT ? List.of(date) : List.of(date, clock);
  }

  /** Says how the rows read so far were understood. */
  public String describe() {
    String columns = (clock == Table.ABSENT ? "column " : "columns ") + table.names(columns());
    String inZone =
        sawLocal
            ? (zone == null ? "taken as UTC" : "in " + zone)
            : (namedClocks.isEmpty() ? "with their own offset" : "with their own zone")
                + (zone == null ? "" : ", so not in " + zone);
    String inOrder =
        order == null
            ? ""
            : switch (order) {
              case DMY -> ", day first";
              case MDY -> ", month first";
              case YMD -> ", year first";
            };
    return "times from "
        + columns
        + (numericClock == null ? "" : numericClock.describe())
        + " "
        + inZone
        + inOrder;
  }
}
