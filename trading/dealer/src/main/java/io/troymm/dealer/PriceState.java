package io.troymm.dealer;

import io.troymm.api.Days;
import io.troymm.dynamics.Basis;
import io.troymm.dynamics.Dynamics;
import io.troymm.solver.Model;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The clock and the latest prices, and whether they can be traded on. */
final class PriceState {
  static final long NEVER = Long.MIN_VALUE;
  static final double DAYS_PER_NANO = 1e-9 / Days.SECONDS;

  long clock = NEVER;

  /** Indexed by instrument. A price that is bad or missing is 0. */
  final double[] mids;

  final long[] times;

  /** The instrument at the root of each one's chain of derivatives. */
  final int[] underlyings;

  /** Indexed by factor. */
  final double[] carries;

  /** The carry that held when each basis's derivative was last priced. */
  final double[] pricedCarries;

  final Basis[] bases;

  /** Indexed by instrument: the basis that ties a derivative to the instrument below it. */
  private final @Nullable Basis[] ties;

  /** Why each price, though the filter may read it, is not to be traded on; OK for no reason. */
  private final Status[] withheld;

  private final long maxAge;

  PriceState(Model model, long maxAge) {
    Dynamics dynamics = model.dynamics();
    int n = model.instrumentCount();
    this.maxAge = maxAge;
    bases = dynamics.bases().toArray(new Basis[0]);
    underlyings = IntStream.range(0, n).map(dynamics::underlying).toArray();
    mids = new double[n];
    times = new long[n];
    ties = new Basis[n];
    withheld = new Status[n];
    carries = new double[dynamics.factors().size()];
    for (Basis basis : bases) {
      ties[basis.derivative()] = basis;
      carries[basis.factor()] = model.basisTerms(dynamics.factors().get(basis.factor())).carry();
    }
    pricedCarries = carries.clone();
    Arrays.fill(times, NEVER);
    withhold(Status.OK);
  }

  /** Returns the nanoseconds from a time to the clock: 0 for a later time, and never overflowed. */
  long since(long time) {
    long age = clock - time;
    return time >= clock ? 0 : age < 0 ? Long.MAX_VALUE : age;
  }

  /** Sets the clock to any time, and drops the prices that would then be in the future. */
  void resetClock(long time) {
    clock = time;
    for (int i = 0; i < times.length; i++) {
      if (times[i] > time) {
        times[i] = NEVER;
        mids[i] = 0;
      }
    }
  }

  /** Keeps each instrument from trading until its next price, or with OK lets them all trade. */
  void withhold(Status reason) {
    Arrays.fill(withheld, reason);
  }

  void setPrice(int i, double mid) {
    mids[i] = mid > 0 && Double.isFinite(mid) && clock != NEVER ? mid : 0;
    times[i] = clock;
    if (withheld[i] != Status.OK) {
      withheld[i] = Status.OK;
    }
    Basis tie = ties[i];
    if (tie != null) {
      pricedCarries[tie.factor()] = carries[tie.factor()];
    }
  }

  /** Returns whether any instrument was priced at the clock's time. */
  boolean hasNew() {
    for (long time : times) {
      if (time == clock) {
        return clock != NEVER;
      }
    }
    return false;
  }

  /** Returns whether an instrument has a price that is neither bad nor stale. */
  boolean isPriced(int i) {
    return mids[i] > 0 && Long.compareUnsigned(clock - times[i], maxAge) <= 0;
  }

  /** Returns a basis in bp, net of the carry that its derivative's price came with, or else NaN. */
  double reading(Basis basis) {
    if (!isPriced(basis.derivative()) || !isPriced(basis.underlying())) {
      return Double.NaN;
    }
    double carry = pricedCarries[basis.factor()];
    return Basis.of(mids[basis.derivative()], mids[basis.underlying()], carry);
  }

  /**
   * Writes whether each instrument can be traded. Those of one underlying stand or fall together. A
   * derivative needs a price only if the dealer trades or holds it, or a derivative of it.
   */
  void judge(Setup setup, Book book, boolean[] outOfBand, Status[] verdicts) {
    for (int i = 0; i < verdicts.length; i++) {
      int u = underlyings[i];
      if (u == i) {
        verdicts[i] = status(i);
      } else if (verdicts[u] == Status.OK
          && (setup.hedged[i] || setup.quoted[i] || book.isExposed(i))) {
        verdicts[u] = derivativeStatus(i);
      }
    }
    for (int i = 0; i < verdicts.length; i++) {
      Status verdict = verdicts[underlyings[i]];
      verdicts[i] = verdict == Status.OK && outOfBand[i] ? Status.BASIS_OUT_OF_BAND : verdict;
    }
  }

  /** Returns the first fault of a derivative, or of one between it and its underlying. */
  private Status derivativeStatus(int i) {
    for (Basis tie = ties[i]; tie != null; tie = ties[tie.underlying()]) {
      Status status = status(tie.derivative());
      if (status != Status.OK) {
        return status;
      }
      if (pricedCarries[tie.factor()] != carries[tie.factor()]) {
        return Status.NO_PRICE;
      }
    }
    return Status.OK;
  }

  private Status status(int i) {
    if (withheld[i] != Status.OK || isPriced(i)) {
      return withheld[i];
    }
    if (times[i] == NEVER) {
      return Status.NO_PRICE;
    }
    return mids[i] > 0 ? Status.STALE_PRICE : Status.BAD_PRICE;
  }
}
