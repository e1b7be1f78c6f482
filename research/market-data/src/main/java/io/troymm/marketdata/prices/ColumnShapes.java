package io.troymm.marketdata.prices;

import io.troymm.marketdata.DecimalMark;
import io.troymm.marketdata.table.NumberParser;
import io.troymm.marketdata.table.Table;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** Tells what columns of numbers are from how they lie to each other in the first rows. */
final class ColumnShapes {
  /** The widest spread between a bid and an ask, as a share of the price. */
  private static final double WIDEST_SPREAD = 0.02;

  private ColumnShapes() {}

  /**
   * Returns keys for the first of some columns of numbers that have no header; there may be none.
   */
  static List<String> keys(Table table, List<Integer> numeric) {
    if (numeric.size() >= 8 && holds(table, numeric, v -> areQuoteBars(v, 4))) {
      return List.of(
          "bid open", "bid high", "bid low", "bid", "ask open", "ask high", "ask low", "ask");
    }
    if (numeric.size() >= 9 && holds(table, numeric, v -> areQuoteBars(v, 5))) {
      return List.of(
          "bid open",
          "bid high",
          "bid low",
          "bid",
          "size",
          "ask open",
          "ask high",
          "ask low",
          "ask");
    }
    if (numeric.size() >= 4 && holds(table, numeric, v -> isBar(v, 0))) {
      return List.of("open", "high", "low", "close", "volume");
    }
    if (numeric.size() >= 3 && holds(table, numeric, ColumnShapes::isTradeAndQuote)) {
      return List.of("last", "bid", "ask");
    }
    if (numeric.size() >= 2 && holds(table, numeric, v -> isQuote(v) && v[0] <= v[1])) {
      return List.of("bid", "ask");
    }
    if (numeric.size() >= 2 && holds(table, numeric, v -> isQuote(v) && v[0] >= v[1])) {
      return List.of("ask", "bid");
    }
    return List.of();
  }

  /** Whether a column lies between a bar's high and low, as a close does and a volume does not. */
  static boolean liesWithin(Table table, int column, int high, int low) {
    return holds(table, List.of(column, high, low), v -> isInBar(v[0], v[1], v[2]));
  }

  /** A bar of bids, and a bar of asks that starts at an index. */
  private static boolean areQuoteBars(double[] row, int asks) {
    return isBar(row, 0) && isBar(row, asks) && isSpread(row[3], row[asks + 3]);
  }

  /** An open, a high, a low and a close. */
  private static boolean isBar(double[] row, int open) {
    return isInBar(row[open], row[open + 1], row[open + 2])
        && isInBar(row[open + 3], row[open + 1], row[open + 2]);
  }

  /** A price, and then a bid and an ask around it. */
  private static boolean isTradeAndQuote(double[] row) {
    return isSpread(row[1], row[2]) && isInBar(row[0], row[2], row[1]);
  }

  private static boolean isSpread(double bid, double ask) {
    return bid <= ask && ask / bid - 1 < WIDEST_SPREAD;
  }

  private static boolean isInBar(double price, double high, double low) {
    return high >= price && price >= low && low > high / 2;
  }

  /** Two prices close together, and no third. */
  private static boolean isQuote(double[] row) {
    return IntStream.range(1, row.length)
        .allMatch(i -> (Math.abs(row[i] / row[0] - 1) < WIDEST_SPREAD) == (i == 1));
  }

  private static boolean holds(Table table, List<Integer> columns, Predicate<double[]> shape) {
    var sample = table.layout().sample();
    return Arrays.stream(DecimalMark.values())
        .anyMatch(
            mark ->
                sample.stream()
                        .map(
                            row ->
                                columns.stream()
                                    .mapToDouble(c -> NumberParser.parse(row.cell(c), mark))
                                    .toArray())
                        .filter(shape)
                        .count()
                    >= 0.9 * sample.size());
  }
}
