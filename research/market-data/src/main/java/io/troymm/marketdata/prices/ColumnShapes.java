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
    if (numeric.size() >= 4
        && holds(table, numeric, v -> isInBar(v[0], v[1], v[2]) && isInBar(v[3], v[1], v[2]))) {
      return List.of("open", "high", "low", "close", "volume");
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
