package io.troymm.dealer;

import io.troymm.api.Days;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import io.troymm.dynamics.KalmanFilter;
import io.troymm.solver.Model;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The clock and the latest prices: whether they can be trusted, and what they tell the filter.
 *
 * <p>Prices reach the filter late, when a decision needs them or the clock moves on, so that the
 * legs of a basis that come at one instant make one reading.
 */
final class PriceState {
  static final long NEVER = Long.MIN_VALUE;
  static final double DAYS_PER_NANO = 1e-9 / Days.SECONDS;

  /** A gap or a move this large, in bp, is a doubling: no input for a linear filter. */
  private static final double ABSURD = 1e4;

  long clock = NEVER;

  /** The time that the filter has reached. */
  long filterTime = NEVER;

  /** Indexed by factor. */
  final double[] carries;

  final double[] bands;

  /** Indexed by instrument. */
  final double[] mids;

  /** The price from which the filter measures each underlying's next move; 0 for none. */
  final double[] anchors;

  private final long[] times;
  private final Status[] statuses;
  private final boolean[] unread;
  private final int[] underlyings;

  /** Indexed by underlying: whether the last reading of one of its bases was out of band. */
  private final boolean[] outOfBand;

  private final Basis[] bases;
  private final long maxAge;
  private boolean anyUnread;

  PriceState(Model model, long maxAge) {
    Dynamics dynamics = model.dynamics();
    int n = model.instrumentCount();
    this.maxAge = maxAge;
    bases = dynamics.bases().toArray(new Basis[0]);
    underlyings = IntStream.range(0, n).map(dynamics::underlying).toArray();
    mids = new double[n];
    anchors = new double[n];
    times = new long[n];
    statuses = new Status[n];
    unread = new boolean[n];
    outOfBand = new boolean[n];
    carries = new double[dynamics.factors().size()];
    bands = new double[carries.length];
    for (Basis basis : bases) {
      carries[basis.factor()] = model.basisTerms(dynamics.factors().get(basis.factor())).carry();
    }
    Arrays.fill(bands, ABSURD);
    Arrays.fill(statuses, Status.NO_PRICE);
  }

  /** Moves the clock and returns true; or, for an earlier time, voids every price. */
  boolean advance(long time, Setup setup) {
    if (time != clock) {
      read(setup);
    }
    if (time < clock) {
      voidPrices(Status.TIME_REVERSED);
      return false;
    }
    clock = time;
    return true;
  }

  void resetClock(long time) {
    clock = time;
    filterTime = Math.min(filterTime, time);
    voidPrices(Status.NO_PRICE);
  }

  void voidPrices(Status reason) {
    Arrays.fill(statuses, reason);
    Arrays.fill(outOfBand, false);
  }

  void setPrice(int i, double mid) {
    boolean good = mid > 0 && Double.isFinite(mid);
    statuses[i] = good ? Status.OK : Status.BAD_PRICE;
    mids[i] = mid;
    times[i] = clock;
    unread[i] = true;
    anyUnread = true;
  }

  /** Changes a carry. The derivative's last price belongs with the old one, so it is dropped. */
  void setCarry(Basis basis, double carry) {
    if (carries[basis.factor()] != carry) {
      carries[basis.factor()] = carry;
      statuses[basis.derivative()] = Status.NO_PRICE;
    }
  }

  /**
   * Writes whether each instrument can be traded. Those of one underlying stand or fall together,
   * but a derivative that the dealer neither trades nor holds needs no price.
   */
  void judge(Setup setup, Book book, Status[] verdicts) {
    for (int i = 0; i < verdicts.length; i++) {
      int u = underlyings[i];
      if (u == i) {
        verdicts[i] = status(i);
      } else if (verdicts[u] == Status.OK
          && (setup.hedged[i] || setup.quoted[i] || book.isExposed(i))) {
        verdicts[u] = status(i);
      }
    }
    for (int i = 0; i < verdicts.length; i++) {
      Status verdict = verdicts[underlyings[i]];
      verdicts[i] = verdict == Status.OK && outOfBand[i] ? Status.BASIS_OUT_OF_BAND : verdict;
    }
  }

  /** Gives the filter the prices that have come at the clock's time. */
  void read(Setup setup) {
    if (!anyUnread) {
      return;
    }
    KalmanFilter filter = setup.filter;
    if (filterTime != NEVER) {
      filter.advance(Math.max(0, clock - filterTime) * DAYS_PER_NANO);
    }
    filterTime = clock;
    checkBands(setup);
    for (int i = 0; i < mids.length; i++) {
      if (underlyings[i] == i && unread[i] && statuses[i] == Status.OK && !outOfBand[i]) {
        double move = (mids[i] / anchors[i] - 1) * 1e4;
        if (move < ABSURD && move > -ABSURD / 2) {
          filter.observeMove(i, move);
        } else {
          filter.skipMove(i);
        }
        anchors[i] = mids[i];
      }
    }
    for (Basis basis : bases) {
      if (isPriced(basis)
          && (unread[basis.derivative()] || unread[basis.underlying()])
          && !outOfBand[underlyings[basis.derivative()]]) {
        filter.observeFactor(basis.factor(), reading(basis), setup.noises[basis.factor()]);
      }
    }
    Arrays.fill(unread, false);
    anyUnread = false;
  }

  private void checkBands(Setup setup) {
    Arrays.fill(outOfBand, false);
    for (Basis basis : bases) {
      int j = basis.factor();
      if (isPriced(basis) && !(Math.abs(reading(basis) - setup.longRunMeans[j]) <= bands[j])) {
        outOfBand[underlyings[basis.derivative()]] = true;
      }
    }
  }

  private boolean isPriced(Basis basis) {
    return status(basis.derivative()) == Status.OK && status(basis.underlying()) == Status.OK;
  }

  private double reading(Basis basis) {
    return Basis.of(mids[basis.derivative()], mids[basis.underlying()], carries[basis.factor()]);
  }

  private Status status(int i) {
    return statuses[i] == Status.OK && clock - times[i] > maxAge ? Status.STALE_PRICE : statuses[i];
  }
}
