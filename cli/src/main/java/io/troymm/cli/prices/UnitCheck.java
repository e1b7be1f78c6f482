package io.troymm.cli.prices;

import io.troymm.api.InvalidInputException;
import io.troymm.marketdata.PriceData;
import io.troymm.marketdata.PriceSeries;
import io.troymm.marketdata.units.UnitBounds;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.stream.IntStream;

/** Refuses legs that are not one underlying in one unit, since any model of them would be wrong. */
final class UnitCheck {
  /** If no more rows than this have legs that agree, a whole leg is in the wrong unit. */
  private static final int SLIPS = 3;

  private UnitCheck() {}

  /**
   * Returns the prices, unless some are in another unit. The reader has dropped such rows if they
   * were few, and only warns of the rest, since a date range may yet leave them out.
   */
  static PriceData require(PriceData data) {
    requireLegsAlike(data.series());
    requireOneLevel(data);
    return data;
  }

  /**
   * Returns the prices without the rows before a time that are in another unit, or precede such.
   */
  static PriceData withSoundHistory(PriceData data, Instant start) {
    PriceSeries series = data.series();
    int first = 0;
    for (int row = 1; row < series.size() && series.time(row - 1).isBefore(start); row++) {
      first = isApart(series, row - 1) || UnitBounds.isLeap(series, row) ? row : first;
    }
    return first == 0 ? data : data.between(series.time(first), Instant.MAX);
  }

  private static void requireOneLevel(PriceData data) {
    PriceSeries series = data.series();
    for (int row = 1; row < series.size(); row++) {
      if (UnitBounds.isLeap(series, row)) {
        String leap = UnitBounds.describeLeap(series, row);
        // Only the reader knows the line, and it names that of the first lasting leap.
        throw new InvalidInputException(
            data.warnings().stream()
                .filter(warning -> warning.contains(leap))
                .findFirst()
                .orElse(leap + ", which is no move of a market; put all rows in one unit"));
      }
    }
  }

  private static void requireLegsAlike(PriceSeries series) {
    long apart = IntStream.range(0, series.size()).filter(row -> isApart(series, row)).count();
    if (apart == 0) {
      return;
    }
    int first =
        IntStream.range(0, series.size())
            .filter(row -> isApart(series, row))
            .findFirst()
            .orElseThrow();
    double ratio = series.futures(first) / series.spot(first);
    double factor = Math.max(ratio, 1 / ratio);
    double power = Math.pow(10, Math.rint(Math.log10(factor)));
    boolean decimal = Math.abs(factor / power - 1) < 0.1;
    String larger = ratio > 1 ? "futures" : "spot";
    throw new InvalidInputException(
        "spot and futures differ by a factor of %s in %s of %s rows (%s and %s at %s), so they are not one underlying in one unit%s; %s"
            .formatted(
                rounded(decimal ? power : factor),
                apart,
                series.size(),
                series.spot(first),
                series.futures(first),
                series.time(first),
                decimal ? "" : ", or the futures are back-adjusted",
                apart < series.size() - SLIPS
                    ? "mend those rows, or leave them out with --from and --to"
                    : decimal
                        ? "if the %s prices are in a smaller unit, such as cents, give --%s-scale %s"
                            .formatted(larger, larger, rounded(1 / power))
                        : "check the files and columns, or convert a leg with --spot-scale or --futures-scale"));
  }

  private static boolean isApart(PriceSeries series, int row) {
    return UnitBounds.areApart(series.spot(row), series.futures(row));
  }

  private static String rounded(double value) {
    return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
