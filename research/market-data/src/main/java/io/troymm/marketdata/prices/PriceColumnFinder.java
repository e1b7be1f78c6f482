package io.troymm.marketdata.prices;

import static io.troymm.marketdata.table.Table.ABSENT;

import io.troymm.marketdata.prices.PriceColumn.Bar;
import io.troymm.marketdata.table.MessageText;
import io.troymm.marketdata.table.NumberParser;
import io.troymm.marketdata.table.Table;
import io.troymm.marketdata.table.TableLayout;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Chooses a leg's price among a table's columns: the close, else the mid, else the last trade. */
final class PriceColumnFinder {
  /** Names of a closing price, the best first. The empty one is a column named just "spot". */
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
          "px settle",
          "adj close",
          "mid",
          "",
          "zuletzt",
          "schluss",
          "schlusskurs",
          "dernier",
          "último",
          "收盘",
          "收盘价");

  /** Beside a bid and an ask, these are the price of one trade or order, which bounces. */
  private static final List<String> LAST =
      List.of("price", "last", "last price", "latest", "value", "rate");

  private static final List<String> OPEN = List.of("open", "open price", "o", "px open");
  private static final List<String> HIGH = List.of("high", "high price", "h", "px high");
  private static final List<String> LOW = List.of("low", "low price", "l", "px low");
  private static final List<String> VOLUME =
      List.of("tickvol", "tick volume", "volume", "vol", "v");

  /** Names that may stand over a price. */
  static final List<String> KEYS =
      Stream.of(
              CLOSE,
              LAST,
              OPEN,
              HIGH,
              LOW,
              VOLUME,
              List.of("bid", "ask", "offer", "spot", "futures"))
          .flatMap(List::stream)
          .filter(key -> !key.isEmpty())
          .toList();

  private final Table table;
  private final LegRole leg;
  private final List<Integer> columns;
  private final List<Integer> numeric;

  /** The standard keys of the leg's own columns, or of all if none is the leg's own. */
  private final Map<Integer, String> keys = new LinkedHashMap<>();

  private final boolean named;

  /**
   * Takes the columns that hold neither times nor symbols.
   *
   * @param instrument the leg's name, if the table has columns for each instrument of a book
   */
  PriceColumnFinder(Table table, List<Integer> columns, LegRole leg, @Nullable String instrument) {
    this.table = table;
    this.leg = leg;
    this.columns = columns;
    numeric = columns.stream().filter(c -> table.mostly(c, NumberParser::isNumber)).toList();
    keys.putAll(InstrumentColumns.prices(table, instrument));
    if (keys.isEmpty()) {
      columns.stream()
          .filter(column -> leg.marks(table.key(column)))
          .forEach(column -> keys.put(column, key(column)));
    }
    if (keys.isEmpty()) {
      leg.pick(numeric.stream().map(table::name).toList())
          .ifPresent(name -> keys.put(table.named(name).get(0), ""));
    }
    named = !keys.isEmpty();
    if (!named) {
      columns.forEach(column -> keys.put(column, key(column)));
    }
    List<String> shapes = table.hasHeader() ? List.of() : ColumnShapes.keys(table, numeric);
    for (int i = 0; i < Math.min(shapes.size(), numeric.size()); i++) {
      keys.put(numeric.get(i), shapes.get(i));
    }
  }

  /**
   * A side may stand in a row above, or in brackets, as in "Close (Bid)", where a key takes it for
   * a unit.
   */
  private String key(int column) {
    List<String> above = table.layout().tickers();
    String side = !above.isEmpty() && PriceField.isSide(above.get(column)) ? above.get(column) : "";
    return PriceField.standard(leg.unmarked(TableLayout.words(side + " " + table.name(column))))
        .or(() -> PriceField.standard(leg.unmarked(table.key(column))))
        .orElse(leg.unmarked(table.key(column)));
  }

  /** Whether a standard key is that of a price, or of a part of a bar. */
  static boolean isField(String key) {
    return Stream.of(CLOSE, LAST, OPEN, HIGH, LOW, VOLUME).anyMatch(names -> names.contains(key))
        || PriceField.standard(key).isPresent();
  }

  /** Whether the header says which columns are this leg's. */
  boolean isNamed() {
    return named;
  }

  /**
   * Finds the price.
   *
   * @param choice the user's choice of column, if any
   * @param shared whether the other leg is among the columns, so that a name must say which is
   *     which
   */
  PriceColumn find(@Nullable String choice, boolean shared) {
    if (choice != null) {
      return chosen(choice);
    }
    if (shared && !named) {
      if (!table.hasHeader() && numeric.size() == 2) {
        return single(numeric.get(leg == LegRole.SPOT ? 0 : 1));
      }
      throw table.fault(
          "no column is named %s; pick one of %s with %s, %sor give one file for each leg with --spot-file and --futures-file"
              .formatted(
                  leg.label(),
                  table.names(columns),
                  leg.option("column"),
                  table.find(SymbolFilter.KEYS) == ABSENT
                      ? ""
                      : "or two symbols with --spot-symbol and --futures-symbol, "));
    }
    int close = first(CLOSE);
    if (close == ABSENT && hasMid()) {
      return mid();
    }
    int best = close == ABSENT ? first(LAST) : close;
    List<Integer> candidates =
        best == ABSENT
            ? unknownPrices()
            : keys.keySet().stream()
                .filter(c -> Objects.equals(keys.get(c), keys.get(best)))
                .toList();
    if (candidates.isEmpty()) {
      throw table.fault("no column holds prices; the file has " + table.names(table.columns()));
    }
    return single(only(candidates));
  }

  private PriceColumn chosen(String choice) {
    String key = TableLayout.key(choice);
    List<Integer> meant = table.named(choice).stream().filter(columns::contains).toList();
    int column =
        meant.isEmpty() ? first(List.of(PriceField.standard(key).orElse(key))) : only(meant);
    if (column != ABSENT) {
      return single(column);
    }
    if (hasMid() && choice.equalsIgnoreCase("mid")) {
      return mid();
    }
    throw table.fault(
        "%s %s is not a price column; the file has %s"
            .formatted(leg.option("column"), MessageText.quote(choice), table.names(columns)));
  }

  /**
   * In a bar whose close has an unknown name, it is what else lies between the high and the low.
   */
  private List<Integer> unknownPrices() {
    List<Integer> numbers = numeric.stream().filter(keys::containsKey).toList();
    Bar bar = bar(first(List.of("bid", "ask")));
    if (bar == null || bar.open() == ABSENT) {
      return numbers;
    }
    List<Integer> within =
        numbers.stream()
            .filter(c -> c != bar.open() && c != bar.high() && c != bar.low())
            .filter(c -> ColumnShapes.liesWithin(table, c, bar.high(), bar.low()))
            .toList();
    return within.isEmpty() ? numbers : within;
  }

  private boolean hasMid() {
    return Stream.of("bid", "ask").allMatch(side -> numeric.contains(first(List.of(side))));
  }

  private PriceColumn mid() {
    int bid = first(List.of("bid"));
    return new PriceColumn(bid, first(List.of("ask")), bar(bid));
  }

  private PriceColumn single(int column) {
    return new PriceColumn(column, column, bar(column));
  }

  private int only(List<Integer> candidates) {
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

  /** Returns the bar around a price: that of its own side, as BidHigh is, or else the plain one. */
  private @Nullable Bar bar(int price) {
    String side = keys.getOrDefault(price, "").split(" ", -1)[0];
    int high = ofSide(side, HIGH);
    int low = ofSide(side, LOW);
    if (high == ABSENT || low == ABSENT) {
      return null;
    }
    int volume = first(VOLUME);
    boolean traded =
        volume != ABSENT
            && table.sample(volume).stream().anyMatch(cell -> cell.matches(".*[1-9].*"));
    return new Bar(ofSide(side, OPEN), high, low, traded ? volume : ABSENT);
  }

  private int ofSide(String side, List<String> field) {
    int own = first(List.of(side + " " + field.get(0)));
    return own == ABSENT ? first(field) : own;
  }

  private int first(List<String> wanted) {
    return wanted.stream()
        .flatMap(key -> keys.entrySet().stream().filter(entry -> entry.getValue().equals(key)))
        .map(Map.Entry::getKey)
        .findFirst()
        .orElse(ABSENT);
  }
}
