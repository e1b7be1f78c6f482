package io.troymm.cli.prices;

import io.troymm.api.InvalidInputException;
import io.troymm.marketdata.PriceData;
import io.troymm.marketdata.PriceSeries;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.stream.IntStream;

/** Refuses legs that are not one underlying in one unit, since any model of them would be wrong. */
final class UnitCheck {
  /** No basis puts one leg at this multiple of the other. */
  private static final double FACTOR = 2;

  /** So many rows in a row may be bad prints, which calibration removes as spikes. */
  private static final int SLIPS = 3;

  private UnitCheck() {}

  /** Returns the prices, unless the legs are far apart in most rows or in a stretch of them. */
  static PriceData require(PriceData data) {
    PriceSeries series = data.series();
    int apart = 0;
    int stretch = -1;
    for (int row = 0, run = 0; row < series.size(); row++) {
      run = isApart(series, row) ? run + 1 : 0;
      apart += run > 0 ? 1 : 0;
      stretch = stretch < 0 && run > SLIPS ? row - SLIPS : stretch;
    }
    if (stretch < 0 && 2 * apart <= series.size()) {
      return data;
    }
    int first =
        IntStream.range(Math.max(stretch, 0), series.size())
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
    return series.futures(row) > FACTOR * series.spot(row)
        || series.spot(row) > FACTOR * series.futures(row);
  }

  private static String rounded(double value) {
    return new BigDecimal(value, new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
