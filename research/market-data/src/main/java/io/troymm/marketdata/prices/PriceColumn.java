package io.troymm.marketdata.prices;

import io.troymm.marketdata.DecimalMark;
import io.troymm.marketdata.table.RowCursor;
import io.troymm.marketdata.table.Table;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where one leg's price is in a table.
 *
 * @param first the price's column, or the bid's
 * @param second the same column, or the ask's
 * @param bar the columns of the bar around the price, if the table has bars
 */
record PriceColumn(int first, int second, @Nullable Bar bar) {
  /** The columns of a bar; the volume is {@link Table#ABSENT} unless the file records trading. */
  record Bar(int open, int high, int low, int volume) {}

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
        && bar.volume() != Table.ABSENT
        && CharSequence.compare(row.cell(bar.high()), row.cell(bar.low())) == 0
        && row.number(bar.volume(), mark) == 0;
  }

  String describe(Table table) {
    return isMid()
        ? "the mean of "
            + table.names(List.of(first, second))
            + (table.hasHeader() ? "" : ", taken as bid and ask")
        : "column " + table.names(List.of(first));
  }
}
