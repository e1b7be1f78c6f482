package io.troymm.marketdata.prices;

import io.troymm.api.InvalidInputException;
import io.troymm.marketdata.table.MessageText;
import io.troymm.marketdata.table.RowCursor;
import io.troymm.marketdata.table.Table;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Picks one symbol from a table that has a symbol on each row. */
final class SymbolFilter {
  static final List<String> KEYS =
      List.of(
          "symbol", "ticker", "sym", "contract", "instrument", "ric", "security", "instrument id");

  private static final int MOST_LISTED = 10_000;

  private final Table table;
  private final int column;
  private final @Nullable String wanted;
  private final String option;
  private final Set<String> seen = new TreeSet<>();
  private String last = "";

  SymbolFilter(Table table, ReadSettings settings, LegRole role) {
    this.table = table;
    wanted = settings.symbol();
    boolean isInColumns =
        !table.layout().tickers().isEmpty() || settings.instrumentInColumns() != null;
    column = isInColumns ? Table.ABSENT : table.find(KEYS);
    option = role == LegRole.BOTH ? "--spot-symbol and --futures-symbol" : role.option("symbol");
    if (wanted != null
        && column == Table.ABSENT
        && table.layout().tickers().isEmpty()
        && table.layout().headings().stream().flatMap(List::stream).noneMatch(this::matches)) {
      throw table.fault(
          "%s was asked for, but no column holds symbols; the file has %s"
              .formatted(MessageText.quote(wanted), table.names(table.columns())));
    }
  }

  /** Whether a table tells its instruments apart by symbols, of which a name may be one. */
  static boolean hasSymbols(Table table, String name) {
    return table.find(KEYS.stream().filter(key -> !key.equals("contract")).toList()) != Table.ABSENT
        || !table.layout().tickers().isEmpty()
        || table.layout().headings().stream()
            .flatMap(List::stream)
            .anyMatch(name::equalsIgnoreCase);
  }

  int column() {
    return column;
  }

  /** Notes a row's symbol, and returns whether it is the one to read. */
  boolean accepts(RowCursor row) {
    if (column == Table.ABSENT) {
      return true;
    }
    if (!last.contentEquals(row.cell(column))) {
      last = row.cell(column).toString();
      if (!last.isEmpty() && seen.size() < MOST_LISTED) {
        seen.add(last);
      }
    }
    return matches(last);
  }

  private boolean matches(String symbol) {
    return wanted == null || wanted.equalsIgnoreCase(symbol);
  }

  /**
   * Refuses a mixture of symbols, and a symbol that the file does not hold.
   *
   * @param oneSeries whether the symbols are the contracts of one continuous series
   */
  void requireOne(boolean oneSeries) {
    if (wanted == null && seen.size() > 1 && !oneSeries) {
      throw several(table, option, seen);
    }
    if (wanted != null && column != Table.ABSENT && seen.stream().noneMatch(this::matches)) {
      throw missing(table, wanted, seen);
    }
  }

  static InvalidInputException several(Table table, String option, Collection<String> symbols) {
    return table.fault(
        "holds %s; pick with %s from %s"
            .formatted(
                MessageText.count(symbols.size(), "symbol"), option, MessageText.list(symbols)));
  }

  static InvalidInputException missing(Table table, String wanted, Collection<String> symbols) {
    return table.fault(
        "has no symbol %s; it holds %s"
            .formatted(MessageText.quote(wanted), MessageText.list(symbols)));
  }

  /** Whether the symbols seen so far are all months of one product. */
  boolean areOneProduct() {
    return ContractCode.areOneProduct(seen);
  }

  /** Names the symbols that were read, if the file names any. */
  Optional<String> describe() {
    List<String> read = seen.stream().filter(this::matches).toList();
    return read.isEmpty()
        ? Optional.empty()
        : Optional.of(
            (read.size() == 1 ? "symbol " : "one symbol after another: ") + MessageText.list(read));
  }
}
