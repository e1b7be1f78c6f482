package io.troymm.marketdata.prices;

import io.troymm.marketdata.DecimalMark;
import io.troymm.marketdata.table.CsvDialect;
import io.troymm.marketdata.table.DelimitedTable;
import io.troymm.marketdata.table.MessageText;
import io.troymm.marketdata.table.NumberParser;
import io.troymm.marketdata.table.RowCursor;
import io.troymm.marketdata.table.TableLayout;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Where one leg's price is in a table.
 *
 * @param first the price's column, or the bid's
 * @param second the same column, or the ask's
 * @param bar the columns of the bar around the price, if the table has bars
 */
record PriceColumn(int first, int second, @Nullable Bar bar) {
  /** Names of a closing price, the best first. */
  private static final List<String> CLOSE =
      List.of(
          "close",
          "close price",
          "closing price",
          "c",
          "px last",
          "close last",
          "settle",
          "settlement",
          "adj close",
          "mid",
          "mid price",
          "price",
          "",
          "zuletzt",
          "schluss",
          "schlusskurs",
          "dernier",
          "último",
          "收盘",
          "收盘价");

  private static final List<String> LAST = List.of("last", "last price", "value", "rate");
  private static final List<String> BID =
      List.of("bid", "bid price", "bidprice", "bid px 00", "bid close");
  private static final List<String> ASK =
      List.of("ask", "offer", "ask price", "askprice", "ask px 00", "ask close");
  private static final List<String> OPEN = List.of("open", "open price", "o", "px open");
  private static final List<String> HIGH = List.of("high", "high price", "h", "px high");
  private static final List<String> LOW = List.of("low", "low price", "l", "px low");
  private static final List<String> VOLUME =
      List.of("tickvol", "tick volume", "volume", "vol", "v");

  /** Every name that may stand over a price. */
  static final List<String> KEYS =
      Stream.of(CLOSE, LAST, BID, ASK, OPEN, HIGH, LOW, VOLUME, List.of("spot", "futures"))
          .flatMap(List::stream)
          .filter(key -> !key.isEmpty())
          .toList();

  /**
   * The columns of a bar; the volume is {@link DelimitedTable#ABSENT} unless the file records
   * trading.
   */
  record Bar(int open, int high, int low, int volume) {}

  /**
   * Finds a leg's price.
   *
   * @param columns the columns that hold neither times nor another symbol
   * @param choice the user's choice of column, if any
   * @param shared whether the other leg is in the same rows, so that a name must say which is which
   */
  static PriceColumn find(
      DelimitedTable table,
      List<Integer> columns,
      LegRole leg,
      @Nullable String choice,
      boolean shared) {
    Map<Integer, String> all = keys(table, columns);
    Map<Integer, String> own = marked(all, leg);
    if (own.isEmpty() && shared && choice == null) {
      if (!table.hasHeader() && columns.size() == 2) {
        return single(columns.get(leg == LegRole.SPOT ? 0 : 1), null);
      }
      throw table.fault(
          "no column is named %s; pick one of %s with %s, or give one file for each leg with --spot-file and --futures-file"
              .formatted(leg.label(), table.names(columns), leg.option("column")));
    }
    Map<Integer, String> keys = own.isEmpty() ? all : own;
    Bar bar = bar(table, keys);
    int bid = first(keys, BID);
    int ask = first(keys, ASK);
    boolean hasMid = bid != DelimitedTable.ABSENT && ask != DelimitedTable.ABSENT;
    if (choice != null) {
      List<Integer> named = table.named(choice).stream().filter(columns::contains).toList();
      int column =
          named.isEmpty() ? first(keys, List.of(TableLayout.key(choice))) : only(table, named, leg);
      if (column != DelimitedTable.ABSENT) {
        return single(column, bar);
      }
      if (hasMid && choice.equalsIgnoreCase("mid")) {
        return new PriceColumn(bid, ask, bar);
      }
      throw table.fault(
          "%s %s is not a price column; the file has %s"
              .formatted(leg.option("column"), MessageText.quote(choice), table.names(columns)));
    }
    int close = first(keys, CLOSE);
    if (close == DelimitedTable.ABSENT && hasMid) {
      return new PriceColumn(bid, ask, bar);
    }
    int best = close == DelimitedTable.ABSENT ? first(keys, LAST) : close;
    List<Integer> candidates =
        keys.keySet().stream()
            .filter(
                c ->
                    best == DelimitedTable.ABSENT
                        ? table.mostly(c, NumberParser::isNumber)
                        : Objects.equals(keys.get(c), keys.get(best)))
            .toList();
    if (candidates.isEmpty()) {
      throw table.fault("no column holds prices; the file has " + table.names(table.columns()));
    }
    return single(only(table, candidates, leg), bar);
  }

  private static PriceColumn single(int column, @Nullable Bar bar) {
    return new PriceColumn(column, column, bar);
  }

  private static int only(DelimitedTable table, List<Integer> candidates, LegRole leg) {
    if (candidates.size() > 1) {
      throw table.fault(
          "the %s price may be in any of the columns %s; pick one with %s, by name or by number (%s)"
              .formatted(
                  leg.label(),
                  table.names(candidates),
                  leg.option("column"),
                  candidates.stream()
                      .map(c -> String.valueOf(c + 1))
                      .collect(Collectors.joining(", "))));
    }
    return candidates.get(0);
  }

  /** Without a header, four numbers that behave as open, high, low and close are named so. */
  private static Map<Integer, String> keys(DelimitedTable table, List<Integer> columns) {
    Map<Integer, String> keys = new LinkedHashMap<>();
    columns.forEach(column -> keys.put(column, table.key(column)));
    List<Integer> numeric =
        columns.stream()
            .filter(c -> !table.hasHeader() && table.mostly(c, NumberParser::isNumber))
            .toList();
    if (numeric.size() >= 4
        && Arrays.stream(DecimalMark.values()).anyMatch(mark -> holdsBars(table, numeric, mark))) {
      List<String> names = List.of("open", "high", "low", "close", "volume");
      for (int i = 0; i < Math.min(names.size(), numeric.size()); i++) {
        keys.put(numeric.get(i), names.get(i));
      }
    }
    return keys;
  }

  private static boolean holdsBars(DelimitedTable table, List<Integer> columns, DecimalMark mark) {
    List<CsvDialect.Line> sample = table.layout().sample();
    long bars =
        sample.stream()
            .map(
                line ->
                    columns.stream()
                        .mapToDouble(c -> NumberParser.parse(line.cell(c), mark))
                        .toArray())
            .filter(v -> v[1] >= Math.max(v[0], v[3]) && v[2] <= Math.min(v[0], v[3]))
            .count();
    return bars >= 0.9 * sample.size();
  }

  /** Returns the columns named after a leg, keyed by the rest of the name: spot_bid gives bid. */
  private static Map<Integer, String> marked(Map<Integer, String> keys, LegRole leg) {
    Map<Integer, String> own = new LinkedHashMap<>();
    keys.forEach(
        (column, key) -> {
          if (!leg.unmarked(key).equals(key)) {
            own.put(column, leg.unmarked(key));
          }
        });
    return own;
  }

  private static @Nullable Bar bar(DelimitedTable table, Map<Integer, String> keys) {
    int high = first(keys, HIGH);
    int low = first(keys, LOW);
    if (high == DelimitedTable.ABSENT || low == DelimitedTable.ABSENT) {
      return null;
    }
    int volume = first(keys, VOLUME);
    boolean traded =
        volume != DelimitedTable.ABSENT
            && table.sample(volume).stream().anyMatch(cell -> cell.matches(".*[1-9].*"));
    return new Bar(first(keys, OPEN), high, low, traded ? volume : DelimitedTable.ABSENT);
  }

  private static int first(Map<Integer, String> keys, List<String> wanted) {
    return wanted.stream()
        .flatMap(key -> keys.entrySet().stream().filter(entry -> entry.getValue().equals(key)))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(DelimitedTable.ABSENT);
  }

  boolean isMid() {
    return first != second;
  }

  /** Whether the price is the bar's first and so is known at its start. */
  boolean isOpen() {
    return bar != null && first == bar.open();
  }

  /** Whether a row is a bar with no range and no volume, as vendors pad a closed market. */
  boolean isIdle(RowCursor row, DecimalMark mark) {
    return bar != null
        && bar.volume() != DelimitedTable.ABSENT
        && CharSequence.compare(row.cell(bar.high()), row.cell(bar.low())) == 0
        && NumberParser.parse(row.cell(bar.volume()), mark) == 0;
  }

  String describe(DelimitedTable table) {
    return isMid()
        ? "the mean of " + table.names(List.of(first, second))
        : "column " + table.names(List.of(first));
  }
}
