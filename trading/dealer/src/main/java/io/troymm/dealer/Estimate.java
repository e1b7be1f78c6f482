package io.troymm.dealer;

import io.troymm.dynamics.KalmanFilter;
import java.util.Arrays;

/** A filter, and how far it has read the prices. */
final class Estimate {
  KalmanFilter filter;

  /** The time that the filter has reached. */
  long time = PriceState.NEVER;

  /** Indexed by instrument: the price from which an underlying's next move is measured, or 0. */
  final double[] anchors;

  /** Indexed by instrument: when the prices of an underlying and its derivatives were last read. */
  final long[] readTimes;

  Estimate(KalmanFilter filter, int instruments) {
    this.filter = filter;
    anchors = new double[instruments];
    readTimes = new long[instruments];
    Arrays.fill(readTimes, PriceState.NEVER);
  }

  void copyFrom(Estimate other) {
    filter.copyFrom(other.filter);
    time = other.time;
    for (int i = 0; i < anchors.length; i++) {
      anchors[i] = other.anchors[i];
      readTimes[i] = other.readTimes[i];
    }
  }

  /** Goes on in the filter of another model. */
  void moveTo(KalmanFilter next) {
    next.copyFrom(filter);
    filter = next;
  }

  /** Follows a clock that was put back, so that prices from then on count as unread. */
  void rewind(long clock) {
    time = Math.min(time, clock);
    Arrays.setAll(readTimes, u -> readTimes[u] < clock ? readTimes[u] : PriceState.NEVER);
  }
}
