package io.troymm.marketdata;

import io.troymm.api.InvalidInputException;
import io.troymm.marketdata.time.EpochNanos;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Spot and futures prices on one clock. Immutable and thread-safe.
 *
 * <p>Times increase strictly, and each is the moment at which the row's prices were known: the end
 * of a bar. Prices are finite, positive and in the currency of their source.
 */
public final class PriceSeries {
  private final long[] times;
  private final double[] spot;
  private final double[] futures;

  /** The times of the rows at which the futures' contract changes; null if none is named. */
  final long @Nullable [] contractChanges;

  /** Takes ownership of arrays that are already valid. */
  PriceSeries(long[] times, double[] spot, double[] futures, long @Nullable [] contractChanges) {
    this.contractChanges = contractChanges;
    this.times = times;
    this.spot = spot;
    this.futures = futures;
  }

  /**
   * Returns a series that holds copies of the arrays.
   *
   * @param epochNanos nanoseconds since 1970-01-01T00:00Z, strictly increasing
   * @param spot a positive price for each time
   * @param futures a positive price for each time
   */
  public static PriceSeries of(long[] epochNanos, double[] spot, double[] futures) {
    if (spot.length != epochNanos.length || futures.length != epochNanos.length) {
      throw new InvalidInputException(
          "a price series needs one spot and one futures price for each of its %s times, got %s and %s"
              .formatted(epochNanos.length, spot.length, futures.length));
    }
    var series = new PriceSeries(epochNanos.clone(), spot.clone(), futures.clone(), null);
    for (int row = 0; row < series.size(); row++) {
      if (row > 0 && series.epochNanos(row) <= series.epochNanos(row - 1)) {
        throw new InvalidInputException(
            "row %s: time %s must be after %s"
                .formatted(row, series.time(row), series.time(row - 1)));
      }
      if (!isPrice(series.spot(row)) || !isPrice(series.futures(row))) {
        throw new InvalidInputException(
            "row %s: prices must be finite and positive, got %s and %s"
                .formatted(row, series.spot(row), series.futures(row)));
      }
    }
    return series;
  }

  private static boolean isPrice(double value) {
    return value > 0 && Double.isFinite(value);
  }

  /** Returns the number of rows. */
  public int size() {
    return times.length;
  }

  /** Returns a row's time in nanoseconds since 1970-01-01T00:00Z. */
  public long epochNanos(int row) {
    return times[row];
  }

  /** Returns a row's time. */
  public Instant time(int row) {
    return EpochNanos.instant(times[row]);
  }

  /** Returns a row's time in days since the first row. */
  public double days(int row) {
    return (double) (times[row] - times[0]) / EpochNanos.DAY;
  }

  /** Returns a row's spot price. */
  public double spot(int row) {
    return spot[row];
  }

  /** Returns a row's futures price. */
  public double futures(int row) {
    return futures[row];
  }

  /** Returns (futures / spot − 1) × 10⁴, in bp, with carry and contract rolls still in it. */
  public double basisBp(int row) {
    return (futures[row] / spot[row] - 1) * 1e4;
  }

  /** Returns the median gap between rows, or zero if there are fewer than two. */
  public Duration typicalStep() {
    return Duration.ofNanos(EpochNanos.gapQuantile(times, 0.5));
  }

  /** Returns the rows from {@code fromRow} up to but not including {@code toRow}. */
  public PriceSeries slice(int fromRow, int toRow) {
    Objects.checkFromToIndex(fromRow, toRow, size());
    if (toRow - fromRow == size()) {
      return this;
    }
    return new PriceSeries(
        Arrays.copyOfRange(times, fromRow, toRow),
        Arrays.copyOfRange(spot, fromRow, toRow),
        Arrays.copyOfRange(futures, fromRow, toRow),
        contractChanges == null
            ? null
            : Arrays.stream(contractChanges)
                .filter(
                    time -> toRow > fromRow && time > times[fromRow] && time <= times[toRow - 1])
                .toArray());
  }

  /** Returns the rows at or after {@code from} and before {@code to}; there may be none. */
  public PriceSeries between(Instant from, Instant to) {
    int first = rowsBefore(from);
    return slice(first, Math.max(first, rowsBefore(to)));
  }

  private int rowsBefore(Instant limit) {
    if (size() == 0 || !limit.isAfter(time(0))) {
      return 0;
    }
    if (limit.isAfter(time(size() - 1))) {
      return size();
    }
    return EpochNanos.lastAtOrBefore(times, Instant.EPOCH.until(limit, ChronoUnit.NANOS) - 1) + 1;
  }
}
