package io.troymm.marketdata.prices;

import io.troymm.marketdata.DecimalMark;
import io.troymm.marketdata.table.NumberParser;
import io.troymm.marketdata.table.Table;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * How the numbers in a column become prices.
 *
 * @param divisor what they are divided by: 1e9 is exact as a double, and 1e-9 is not
 * @param inferred whether the user did not say so, and the numbers are not taken as written
 */
record PriceScale(double divisor, boolean inferred) {
  /** Feeds with whole-number prices write the largest such number where there is no price. */
  static final double NO_PRICE = 0x1p63;

  private static final double BILLION = 1e9;

  /**
   * Takes the user's factor, if any. Otherwise whole numbers that are mostly above half a billion
   * and all end in 000 are billionths, as exchanges' feeds have them.
   */
  static PriceScale of(Table table, int column, DecimalMark mark, @Nullable Double factor) {
    if (factor != null) {
      return new PriceScale(
          BigDecimal.ONE.divide(BigDecimal.valueOf(factor), MathContext.DECIMAL128).doubleValue(),
          false);
    }
    double[] sample =
        table.sample(column).stream()
            .mapToDouble(cell -> NumberParser.parse(cell, mark))
            .filter(number -> number > 0 && number != NO_PRICE)
            .sorted()
            .toArray();
    boolean billionths =
        sample.length > 0
            && sample[sample.length / 2] > BILLION / 2
            && DoubleStream.of(sample).allMatch(number -> number % 1000 == 0);
    return new PriceScale(billionths ? BILLION : 1, billionths);
  }

  /** Returns what follows the name of the column in an account. */
  String describe() {
    if (inferred) {
      return ", taken as units of 1e-9";
    }
    BigDecimal factor = new BigDecimal(1 / divisor, new MathContext(12)).stripTrailingZeros();
    return divisor == 1 ? "" : ", times " + factor.toPlainString();
  }
}
