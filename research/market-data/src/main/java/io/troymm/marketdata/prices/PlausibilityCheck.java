package io.troymm.marketdata.prices;

import io.troymm.marketdata.PriceSeries;
import io.troymm.marketdata.table.MessageText;
import io.troymm.marketdata.units.UnitBounds;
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

  /** Both legs standing still for this many rows is odd, if they seldom do so at all. */
  private static final int LONG_STANDSTILL = 20;

  private static final double SELDOM = 0.02;

  private PlausibilityCheck() {}

  /** Takes the prices, and the leaps in the file of their spot leg. */
  public static List<String> warnings(PriceSeries series, Leaps leaps) {
    List<String> warnings = new ArrayList<>(aboutSpot(series));
    warnings.addAll(aboutLevel(series, leaps));
    warnings.addAll(aboutStandstill(series));
    return warnings;
  }

  /** Warns of legs that are equal, or too far apart to be one underlying. */
  public static List<String> aboutBasis(PriceSeries series) {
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

  /** The commands refuse with this warning, which they find by the words for its leap. */
  private static List<String> aboutLevel(PriceSeries series, Leaps leaps) {
    for (int row = 1; row < series.size(); row++) {
      if (UnitBounds.isLeap(series, row)
          && !comesBack(series, row - 1)
          && !comesBack(series, row)) {
        return List.of(
            "%s: %s, which is a change of unit and no move of a market; put all rows in one unit, or keep to one side with --from or --to"
                .formatted(
                    leaps.place(series.spot(row - 1), series.spot(row)),
                    UnitBounds.describeLeap(series, row)));
      }
    }
    return List.of();
  }

  /** With no leg that moves, nothing proves the rows wrong, so they are named and kept. */
  private static List<String> aboutStandstill(PriceSeries series) {
    int moves = 0;
    int standstills = 0;
    int longest = 0;
    int longestEnd = 0;
    for (int row = 1, still = 0; row < series.size(); row++) {
      boolean same =
          series.spot(row) == series.spot(row - 1)
              && series.futures(row) == series.futures(row - 1);
      still = same ? still + 1 : 0;
      moves += same ? 0 : 1;
      standstills += still == 1 ? 1 : 0;
      if (still > longest) {
        longest = still;
        longestEnd = row;
      }
    }
    if (longest < LONG_STANDSTILL || standstills > SELDOM * moves) {
      return List.of();
    }
    return List.of(
        "both legs stand still for %s, from %s to %s: if a closed market was filled forward, remove such rows, which pass for a calm one"
            .formatted(
                MessageText.count(longest, "row"),
                series.time(longestEnd - longest + 1),
                series.time(longestEnd)));
  }

  /** Such a row has a warning of its own. */
  private static boolean comesBack(PriceSeries series, int row) {
    return UnitBounds.isLeap(series, row)
        && UnitBounds.isLeap(series, row + 1)
        && isSlip(series, row);
  }

  private static boolean isSlip(PriceSeries series, int row) {
    double before = series.spot(row - 1);
    double after = series.spot(row + 1);
    return series.spot(row) > IMPLAUSIBLE_RATIO * Math.max(before, after)
        || series.spot(row) < Math.min(before, after) / IMPLAUSIBLE_RATIO;
  }
}
