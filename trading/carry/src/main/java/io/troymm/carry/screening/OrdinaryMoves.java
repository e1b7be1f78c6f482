package io.troymm.carry.screening;

/**
 * How far the gap g ordinarily moves over k rows: σ(k), the robust standard deviation of g(i + k) −
 * g(i). A few jumps do not alter it. It is measured at k = 1, 2, 4, … and may not fall as k grows.
 */
final class OrdinaryMoves {
  /** The rows on each side that show how agitated the gap is around a row. */
  static final int NEIGHBOURS = 8;

  private static final int FEWEST_BLOCKS = 16;

  private final GapSeries series;
  private final double typicalDays;

  /** Over 1, 2, 4, … rows. */
  private final double[] deviations;

  /** Measures a series of at least two rows. */
  OrdinaryMoves(GapSeries series) {
    this.series = series;
    typicalDays = Medians.of(1, series.size(), row -> series.days(row - 1, row));
    deviations = new double[Math.max(1, Math.getExponent(series.size() / 4.0))];
    for (int power = 0; power < deviations.length; power++) {
      int lag = 1 << power;
      double deviation =
          Medians.deviation(lag, series.size(), row -> series.gap(row) - series.gap(row - lag));
      deviations[power] = Math.max(deviation, power == 0 ? 0 : deviations[power - 1]);
    }
  }

  double overRows(double rows) {
    int power = rows < 1.5 ? 0 : Math.getExponent(rows / 1.5) + 1;
    return deviations[Math.min(power, deviations.length - 1)];
  }

  double overDays(double days) {
    return overRows(days / typicalDays);
  }

  /** Returns σ over the time from the row before, which is more after a break. */
  double into(int row) {
    return overDays(series.days(row - 1, row));
  }

  /** Returns σ(1) among a row's neighbours alone, which is more in a blow-out. */
  double around(int row) {
    return Medians.size(
        Math.max(1, row - NEIGHBOURS), Math.min(series.size(), row + NEIGHBOURS + 1), series::move);
  }

  /**
   * Returns the rows in a block whose median is read as one: a day's, or fewer in a short series.
   */
  int blockRows() {
    return Math.max(1, Math.min(rowsPerDay(), series.size() / FEWEST_BLOCKS));
  }

  /** Returns the rows in a day of open market, and at least 1. */
  int rowsPerDay() {
    return (int) Math.max(1, Math.min(series.size(), Math.round(1 / typicalDays)));
  }
}
