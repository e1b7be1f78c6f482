package io.troymm.calibration.screening;

import io.troymm.api.Days;
import io.troymm.marketdata.PriceSeries;
import java.util.Arrays;

/**
 * How far the basis b ordinarily moves over k rows, as a robust standard deviation from the median
 * absolute deviation (MAD) about zero.
 *
 * <pre>
 * σ(k) = median |b(i + k) − b(i)| / 0.6745
 * </pre>
 *
 * <p>For normal changes this is their standard deviation, and a few jumps do not alter it. It is
 * measured at k = 1, 2, 4, … and is not allowed to fall as k grows.
 */
public final class BasisScale {
  /** The median absolute value of a standard normal variable. */
  private static final double NORMAL_MEDIAN = 0.6745;

  private static final int MOST_SAMPLES = 20_000;

  private final PriceSeries prices;
  private final double typicalDays;

  /** Over 1, 2, 4, … rows. */
  private final double[] deviations;

  BasisScale(PriceSeries prices) {
    this.prices = prices;
    typicalDays = Days.of(prices.typicalStep());
    deviations = new double[Math.max(1, Math.getExponent(prices.size() / 4.0))];
    for (int power = 0; power < deviations.length; power++) {
      int lag = 1 << power;
      int pairs = prices.size() - lag;
      double[] changes = new double[Math.min(pairs, MOST_SAMPLES)];
      for (int i = 0; i < changes.length; i++) {
        int row = (int) ((long) i * pairs / changes.length);
        changes[i] = Math.abs(prices.basisBp(row + lag) - prices.basisBp(row));
      }
      double shorter = power == 0 ? 0 : deviations[power - 1];
      deviations[power] = Math.max(shorter, median(changes, changes.length) / NORMAL_MEDIAN);
    }
  }

  /** Returns the standard deviation of a change over at least this many rows, in bp. */
  double overRows(double rows) {
    int power = rows < 1.5 ? 0 : Math.getExponent(rows / 1.5) + 1;
    return deviations[Math.min(power, deviations.length - 1)];
  }

  /** Returns the standard deviation of a change over the time between two rows, in bp. */
  double between(int from, int to) {
    return overRows((prices.days(to) - prices.days(from)) / typicalDays);
  }

  double rowsPerDay() {
    return 1 / typicalDays;
  }

  /** Returns the median of the first values, which it sorts. */
  public static double median(double[] values, int count) {
    Arrays.sort(values, 0, count);
    return (values[(count - 1) / 2] + values[count / 2]) / 2;
  }
}
