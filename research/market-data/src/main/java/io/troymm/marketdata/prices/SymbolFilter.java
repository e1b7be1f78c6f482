package io.troymm.marketdata.prices;

import io.troymm.marketdata.table.DelimitedTable;
import io.troymm.marketdata.table.MessageText;
import io.troymm.marketdata.table.RowCursor;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Picks one symbol from a table that has a symbol on each row, or above each column. */
final class SymbolFilter {
  static final List<String> KEYS =
      List.of(
          "symbol", "ticker", "sym", "contract", "instrument", "ric", "security", "instrument id");

  private static final int MOST_LISTED = 10_000;

  private final DelimitedTable table;
  private final int column;
  private final @Nullable String wanted;
  private final String option;
  private final Set<String> seen = new TreeSet<>();
  private String last = "";

  SymbolFilter(DelimitedTable table, @Nullable String wanted, LegRole role) {
    this.table = table;
    this.wanted = wanted;
    column = table.find(KEYS);
    option = role == LegRole.BOTH ? "--spot-symbol and --futures-symbol" : role.option("symbol");
    if (wanted != null && column == DelimitedTable.ABSENT && table.layout().tickers().isEmpty()) {
      throw table.fault(
          "%s was asked for, but no column holds symbols; the file has %s"
              .formatted(MessageText.quote(wanted), table.names(table.columns())));
    }
  }

  /** Narrows columns to those of the symbol, where the header gives each column one. */
  List<Integer> narrow(List<Integer> columns) {
    List<String> tickers = table.layout().tickers();
    if (tickers.isEmpty()) {
      return columns.stream().filter(other -> other != column).toList();
    }
    List<Integer> labelled = columns.stream().filter(other -> other < tickers.size()).toList();
    seen.addAll(labelled.stream().map(tickers::get).toList());
    requireOne(false);
    return labelled.stream().filter(other -> matches(tickers.get(other))).toList();
  }

  /** Notes a row's symbol, and returns whether it is the one to read. */
  boolean accepts(RowCursor row) {
    if (column == DelimitedTable.ABSENT) {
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
      throw table.fault(
          "holds %s; pick with %s from %s"
              .formatted(MessageText.count(seen.size(), "symbol"), option, MessageText.list(seen)));
    }
    if (wanted != null && seen.stream().noneMatch(this::matches)) {
      throw table.fault(
          "has no symbol %s; it holds %s"
              .formatted(MessageText.quote(wanted), MessageText.list(seen)));
    }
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
