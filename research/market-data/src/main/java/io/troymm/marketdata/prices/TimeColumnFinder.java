package io.troymm.marketdata.prices;

import io.troymm.marketdata.table.MessageText;
import io.troymm.marketdata.table.NumberParser;
import io.troymm.marketdata.table.SampledRow;
import io.troymm.marketdata.table.Table;
import io.troymm.marketdata.time.EpochNanos;
import io.troymm.marketdata.time.TimeParser;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a table that hold times, and among them the one that dates a price. */
final class TimeColumnFinder {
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

  /** Dates that are about the contract or the trade, and do not say when a price was seen. */
  private static final Pattern OTHER_DATE =
      Pattern.compile(".*(expir|matur|value|settle|deliver|notice|roll|contract).*");

  private static final Pattern CLOCK = Pattern.compile("\\d\\d?:\\d\\d.*");
  private static final Pattern COMPACT_CLOCK = Pattern.compile("\\d{4}(\\d\\d)?");

  private final Table table;
  private final LegRole role;
  private final TimeParser parser = new TimeParser(null);
  private final List<Integer> dates;
  private final boolean chosen;
  private final int chosenClock;

  /** Takes the user's choice of column, if any, and the role under which options are named. */
  TimeColumnFinder(Table table, @Nullable String choice, LegRole role) {
    this.table = table;
    this.role = role;
    List<Integer> named = choice == null ? List.of() : table.named(choice);
    if (choice != null && named.isEmpty()) {
      throw table.fault(
          "%s %s is not a column; the file has %s"
              .formatted(
                  role.option("time-column"),
                  MessageText.quote(choice),
                  table.names(table.columns())));
    }
    chosenClock = choice != null && holdsNoDates(named.get(0)) ? named.get(0) : Table.ABSENT;
    if (chosenClock != Table.ABSENT
        && !isClock(chosenClock)
        && NumericClock.of(table, chosenClock).isEmpty()) {
      throw table.fault(
          "%s %s has no dates, and %s"
              .formatted(
                  role.option("time-column"),
                  MessageText.quote(table.name(chosenClock)),
                  NumericClock.REMEDY));
    }
    chosen = choice != null && chosenClock == Table.ABSENT;
    dates = chosen ? named.subList(0, 1) : detect();
  }

  private boolean holdsNoDates(int column) {
    return !table.mostly(column, parser::parse)
        && (isClock(column) || table.mostly(column, NumberParser::isNumber));
  }

  /** A bare number is a time only under a known name, or if it comes first and nothing else is. */
  private List<Integer> detect() {
    List<Integer> found =
        table.columns().stream()
            .filter(c -> isSpelled(c) || (isKnown(c) && table.mostly(c, parser::parse)))
            .toList();
    if (found.isEmpty() && table.mostly(0, parser::parse)) {
      found =
          table.columns().stream().filter(c -> table.mostly(c, table.sample(0)::contains)).toList();
    }
    if (found.isEmpty()) {
      throw table.fault(
          table.layout().firstLine(),
          "no column holds dates or times, such as 2024-01-12T13:30:00Z; the first row is "
              + MessageText.list(
                  table.layout().sample().stream()
                      .findFirst()
                      .map(SampledRow::cells)
                      .orElse(List.of())));
    }
    return found;
  }

  /** Whether a column holds dates or clocks, and so no prices. */
  boolean holdsTimes(int column) {
    return dates.contains(column)
        || isSpelled(column)
        || isClock(column)
        || column == chosenClock
        || dates.stream().anyMatch(date -> isNumericClock(column, date));
  }

  /**
   * Returns the column that dates a leg's price.
   *
   * @param amongOthers whether the table is known to hold other instruments' prices too
   */
  int date(int price, LegRole leg, boolean amongOthers) {
    LegRole other = leg == LegRole.SPOT ? LegRole.FUTURES : LegRole.SPOT;
    List<Integer> stamps =
        prefer(
            prefer(dates, column -> !isOtherDate(column)),
            column -> !other.marks(table.key(column)));
    boolean repeated = stamps.stream().map(this::stem).distinct().count() < stamps.size();
    int date = best(amongOthers || repeated ? beside(price, stamps) : stamps);
    return chosen ? date : sampledAt(date);
  }

  private boolean isOtherDate(int column) {
    return OTHER_DATE.matcher(table.key(column)).matches() && !looksLikeStamps(column);
  }

  /**
   * A name such as Settlement Date may also stand over a leg's own times. Those do not repeat, as
   * an expiry does. Unlike value dates, they have a clock or somewhere equal the row's first date.
   */
  private boolean looksLikeStamps(int column) {
    int first = dates.get(0);
    List<String> cells = table.sample(column);
    return column != first
        && cells.size() > 1
        && cells.stream().distinct().count() == cells.size()
        && (table.mostly(column, cell -> parser.parse(cell) && parser.nanos() % EpochNanos.DAY != 0)
            || table.layout().sample().stream()
                .anyMatch(row -> row.cell(column).equals(row.cell(first))));
  }

  /**
   * In quotes that are sampled on a clock, the event is the last trade, which may be long past. The
   * time of receipt is then the sample's, and shows as whole seconds.
   */
  private int sampledAt(int date) {
    int received = table.find(List.of("ts recv"));
    return table.key(date).equals("ts event")
            && received != Table.ABSENT
            && table.mostly(
                received, cell -> parser.parse(cell) && parser.nanos() % EpochNanos.SECOND == 0)
        ? received
        : date;
  }

  /**
   * In a sheet of blocks, such as Date, Spot, Date, Futures, each series has its own times. Returns
   * those of a price's block: before it if the sheet starts with times, and else after it.
   */
  private List<Integer> beside(int price, List<Integer> stamps) {
    int step =
        hasNumbers(-1, stamps.get(0)) && !hasNumbers(stamps.get(stamps.size() - 1), table.width())
            ? 1
            : -1;
    List<Integer> block = new ArrayList<>();
    for (int column = price; column >= 0 && column < table.width(); column += step) {
      if (stamps.contains(column)) {
        block.add(column);
      } else if (!block.isEmpty() && holdsNumbers(column)) {
        break;
      }
    }
    return block.isEmpty() ? stamps : block.stream().sorted().toList();
  }

  private boolean hasNumbers(int after, int before) {
    return IntStream.range(after + 1, before).anyMatch(this::holdsNumbers);
  }

  private boolean holdsNumbers(int column) {
    return !holdsTimes(column) && table.mostly(column, NumberParser::isNumber);
  }

  private int best(List<Integer> candidates) {
    List<Integer> found =
        prefer(
                prefer(prefer(candidates, this::isKnown), column -> !mayCountSeconds(column)),
                column -> isSpelled(column) && isTimed(column))
            .stream()
            .sorted(Comparator.comparing(column -> KEYS.indexOf(stem(column))))
            .toList();
    if (found.size() > 1
        && (!isKnown(found.get(0)) || stem(found.get(0)).equals(stem(found.get(1))))) {
      throw table.fault(
          "columns %s all hold times; pick one with %s, by name or by number%s"
              .formatted(
                  table.names(found),
                  role.option("time-column"),
                  role == LegRole.BOTH
                      ? ", or one for each leg with --spot-time-column and --futures-time-column"
                      : ""));
    }
    return found.get(0);
  }

  /** Seconds since midnight look like a spreadsheet's serial days. */
  private boolean mayCountSeconds(int column) {
    return NumericClock.isLikely(table, column) && table.mostly(column, cell -> cell.length() == 5);
  }

  /** Returns the column of clocks that is nearest to dates with none, or {@link Table#ABSENT}. */
  int clock(int date) {
    if (chosenClock != Table.ABSENT) {
      return chosenClock;
    }
    return isTimed(date)
        ? Table.ABSENT
        : table.columns().stream()
            .filter(column -> column != date && (isClock(column) || isNumericClock(column, date)))
            .min(Comparator.comparing(column -> Math.abs(column - date - 0.25)))
            .orElse(Table.ABSENT);
  }

  private static List<Integer> prefer(List<Integer> columns, Predicate<Integer> better) {
    return columns.stream().anyMatch(better) ? columns.stream().filter(better).toList() : columns;
  }

  /** Returns a key without its leg, and without the number that tells equal names apart: Date.1. */
  private String stem(int column) {
    return LegRole.SPOT
        .unmarked(LegRole.FUTURES.unmarked(table.key(column)))
        .replaceFirst(" ?\\d+$", "");
  }

  private boolean isKnown(int column) {
    return KEYS.contains(stem(column));
  }

  private boolean isSpelled(int column) {
    return table.mostly(column, cell -> parser.parse(cell) && !parser.isBareNumber());
  }

  private boolean isTimed(int column) {
    return table.mostly(column, cell -> parser.parse(cell) && parser.hasClock());
  }

  /** A number is a clock only if it tells rows of one date apart, as a time to expiry does not. */
  private boolean isNumericClock(int column, int date) {
    List<SampledRow> rows = table.layout().sample();
    return NumericClock.isLikely(table, column)
        && NumericClock.of(table, column).isPresent()
        && rows.stream().map(row -> List.of(row.cell(date), row.cell(column))).distinct().count()
            > rows.stream().map(row -> row.cell(date)).distinct().count();
  }

  private boolean isClock(int column) {
    boolean named = stem(column).equals("time");
    return table.mostly(
        column,
        cell -> (named && COMPACT_CLOCK.matcher(cell).matches()) || CLOCK.matcher(cell).matches());
  }
}
