package io.troymm.marketdata.prices;

import io.troymm.marketdata.PriceSeries;
import io.troymm.marketdata.table.MessageText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Looks for prices that were read correctly and that no market would show. */
public final class PlausibilityCheck {
  /** A median basis beyond this, in bp, is more likely a wrong file or unit than a market. */
  private static final double IMPLAUSIBLE_BASIS = 2000;

  /** A price this many times above or below both its neighbours is more likely a slip. */
  private static final double IMPLAUSIBLE_RATIO = 1.25;

  private PlausibilityCheck() {}

  public static List<String> warnings(PriceSeries series) {
    List<String> warnings = new ArrayList<>(aboutBasis(series));
    warnings.addAll(aboutSpot(series));
    return warnings;
  }

  private static List<String> aboutBasis(PriceSeries series) {
    int rows = series.size();
    if (IntStream.range(0, rows).allMatch(row -> series.spot(row) == series.futures(row))) {
      return List.of("spot and futures are equal in every row: the same prices were read twice");
    }
    if (2
            * IntStream.range(0, rows)
                .filter(row -> Math.abs(series.basisBp(row)) > IMPLAUSIBLE_BASIS)
                .count()
        > rows) {
      return List.of(
          String.format(
              Locale.ROOT,
              "spot and futures are far apart (%s and %s at %s): check that they are one underlying"
                  + " in one unit",
              series.spot(rows / 2),
              series.futures(rows / 2),
              series.time(rows / 2)));
    }
    return List.of();
  }

  /**
   * Spikes are sought in the basis, so a slip in both legs, or with no basis, is found only here.
   */
  private static List<String> aboutSpot(PriceSeries series) {
    int[] rows = IntStream.range(1, series.size() - 1).filter(row -> isSlip(series, row)).toArray();
    if (rows.length == 0) {
      return List.of();
    }
    return List.of(
        String.format(
            Locale.ROOT,
            "spot leaps and comes back in %s, first from %s to %s at %s: mend or remove a wrong price,"
                + " which can pass for volatility and P&L",
            MessageText.count(rows.length, "row"),
            series.spot(rows[0] - 1),
            series.spot(rows[0]),
            series.time(rows[0])));
  }

  private static boolean isSlip(PriceSeries series, int row) {
    double before = series.spot(row - 1);
    double after = series.spot(row + 1);
    return series.spot(row) > IMPLAUSIBLE_RATIO * Math.max(before, after)
        || series.spot(row) < Math.min(before, after) / IMPLAUSIBLE_RATIO;
  }
}
