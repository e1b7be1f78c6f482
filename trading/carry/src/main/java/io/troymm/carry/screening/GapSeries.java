package io.troymm.carry.screening;

import io.troymm.api.Days;
import java.time.Instant;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;

/**
 * A view of the gap between one derivative and its underlying, with carry and rolls still in it.
 *
 * @param size the number of rows
 * @param epochNanos each row's time, strictly increasing
 * @param gaps each row's (derivative / underlying − 1) × 10⁴
 */
public record GapSeries(int size, IntToLongFunction epochNanos, IntToDoubleFunction gaps) {
  double gap(int row) {
    return gaps.applyAsDouble(row);
  }

  /** Returns the change in the gap from the row before. */
  double move(int row) {
    return gap(row) - gap(row - 1);
  }

  double median(int from, int to) {
    return Medians.of(from, to, gaps);
  }

  Instant time(int row) {
    return Instant.ofEpochSecond(0, epochNanos.applyAsLong(row));
  }

  /** Returns the days from one row to another. */
  double days(int from, int to) {
    return (epochNanos.applyAsLong(to) - epochNanos.applyAsLong(from)) * 1e-9 / Days.SECONDS;
  }

  /** Returns the first row at or after a time, or the size if there is none. */
  int rowAt(Instant time) {
    int low = 0;
    int high = size;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (time(middle).isBefore(time)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the first row that is at least some days, which may be negative, after another. */
  int rowAfter(int row, double days) {
    return rowAt(time(row).plusSeconds(Math.round(days * Days.SECONDS)));
  }
}
