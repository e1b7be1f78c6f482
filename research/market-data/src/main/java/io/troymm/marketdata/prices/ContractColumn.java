package io.troymm.marketdata.prices;

import io.troymm.marketdata.table.NumberParser;
import io.troymm.marketdata.table.RowCursor;
import io.troymm.marketdata.table.Table;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The column that says which futures contract a row's price belongs to. */
final class ContractColumn {
  /** The number of a row whose contract is not given. */
  static final int UNKNOWN = -1;

  private static final List<String> NAMES =
      List.of(
          "contract",
          "contract code",
          "contract name",
          "contract symbol",
          "contract month",
          "active contract",
          "front contract",
          "delivery month",
          "expiry",
          "expiration",
          "local symbol",
          "localsymbol",
          "raw symbol");
  private static final List<String> IDS = List.of("instrument id", "contract id", "conid");

  /** A continuous symbol that is served with the id of the contract behind each row: GC.c.0. */
  private static final Pattern MAPPED = Pattern.compile("\\w+\\.[cnv]\\.\\d+");

  private final int column;
  private final boolean mapped;
  private final Map<String, Integer> numbers = new HashMap<>();
  private String last = "";
  private int lastNumber = UNKNOWN;

  /** Prefers a column that spells contracts out, then one of ids, then any of symbols. */
  ContractColumn(Table table) {
    List<Integer> named = columns(table, NAMES);
    List<Integer> symbols = columns(table, SymbolFilter.KEYS);
    column =
        Stream.of(
                Stream.concat(named.stream(), symbols.stream())
                    .filter(c -> table.mostly(c, cell -> ContractCode.root(cell).isPresent())),
                columns(table, IDS).stream(),
                named.stream(),
                symbols.stream())
            .flatMap(candidates -> candidates)
            .findFirst()
            .orElse(Table.ABSENT);
    mapped =
        columns(table, IDS).contains(column)
            && symbols.stream().anyMatch(c -> table.mostly(c, MAPPED.asMatchPredicate()));
  }

  private static List<Integer> columns(Table table, List<String> keys) {
    return keys.stream()
        .flatMap(
            key ->
                table.columns().stream()
                    .filter(c -> LegRole.FUTURES.unmarked(table.key(c)).equals(key)))
        .toList();
  }

  int column() {
    return column;
  }

  /** Returns a number for a row's contract, the same for each row that names it. */
  int number(RowCursor row) {
    if (column != Table.ABSENT && !last.contentEquals(row.cell(column))) {
      last = row.cell(column).toString();
      lastNumber =
          NumberParser.isMissing(last)
              ? UNKNOWN
              : numbers.computeIfAbsent(last.toUpperCase(Locale.ROOT), unused -> numbers.size());
    }
    return lastNumber;
  }

  /** Whether the rows so far named single contracts, and not just one continuous series. */
  boolean namesContracts() {
    return mapped
        || numbers.size() > 1
        || numbers.keySet().stream().anyMatch(name -> ContractCode.root(name).isPresent());
  }
}
