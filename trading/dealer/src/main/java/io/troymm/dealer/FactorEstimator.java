package io.troymm.dealer;

import io.troymm.dynamics.Basis;
import io.troymm.dynamics.KalmanFilter;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Estimates the factors from the prices, by one Kalman step for each instant.
 *
 * <p>The <em>settled</em> filter has read the instants before the clock's. Decisions use a trial
 * step from it on the latest prices, which is taken afresh whenever anything changes, and settled
 * only when the clock moves on. So an instant counts once, with its last prices.
 *
 * <p>A <em>jump</em> is a reading that the model rules out. A linear filter would credit part of it
 * to the hidden factors, and take hours to give that back. Instead the trial starts the
 * underlying's factors afresh from the latest prices, while the settled filter sets them aside. If
 * the prices come back, they leave no trace. If they stay, the fresh start is settled too.
 */
final class FactorEstimator {
  /** A jump is at least this many standard deviations from its forecast. */
  private static final double JUMP_DEVIATIONS = 8;

  /** It is also at least this many bp, because over a short step mere rounding is many of those. */
  private static final double BASIS_JUMP = 15;

  private static final double PRICE_JUMP = 500;

  /** A price that is multiplied or divided by this has jumped, whatever the time that passed. */
  private static final double ABSURD_RATIO = 2;

  /** A jump that has lasted this long is settled. */
  private static final long LASTING_NANOS = 10_000_000_000L;

  private static final int NO_JUMP = -1;

  /** What a step does with the prices of one underlying and its derivatives. */
  private enum Treatment {
    NONE,
    OBSERVE,
    SET_ASIDE,
    RESTART
  }

  /** The time that the settled filter has reached. */
  long time = PriceState.NEVER;

  /** Indexed by instrument: the price from which an underlying's next move is measured, or 0. */
  final double[] anchors;

  /** Since when each underlying's prices have been set aside, as a jump or as out of band. */
  final long[] asideSince;

  /** Whether the latest prices put one of each underlying's bases out of band. */
  final boolean[] outOfBand;

  private final PriceState prices;
  private final double[] bands;
  private final int[] underlyings;
  private final boolean[] hasNews;
  private final Treatment[] treatments;

  /** Indexed by factor: each basis from the latest prices, or NaN. */
  private final double[] readings;

  private Setup setup;

  /** Which of the setup's two filters is settled. Swapping references costs write barriers. */
  private int side;

  private boolean isCurrent;
  private boolean anyNews;

  /** Whether the trial has started afresh, or read prices that were set aside. */
  private boolean isProvisional;

  FactorEstimator(Setup setup, PriceState prices, double[] bands) {
    int n = prices.mids.length;
    this.setup = setup;
    this.prices = prices;
    this.bands = bands;
    underlyings = IntStream.range(0, n).filter(i -> prices.underlyings[i] == i).toArray();
    anchors = new double[n];
    asideSince = new long[n];
    outOfBand = new boolean[n];
    readings = new double[bands.length];
    hasNews = new boolean[n];
    treatments = new Treatment[n];
    Arrays.fill(asideSince, PriceState.NEVER);
  }

  KalmanFilter settled() {
    return setup.filters[side];
  }

  /** Goes on under another model, from the clock's instant. */
  void adopt(Setup next) {
    next.filters[side].copyFrom(settled());
    setup = next;
    invalidate();
  }

  /** Notes that a price, a band or the settled filter has changed. */
  void invalidate() {
    isCurrent = false;
  }

  /** Returns the filter that has read the latest prices, and updates {@link #outOfBand}. */
  KalmanFilter latest() {
    if (!isCurrent) {
      survey();
      if (anyNews || isProvisional) {
        step(false);
      }
      isCurrent = true;
    }
    return anyNews || isProvisional ? trial() : settled();
  }

  /** Closes the clock's instant. Call it just before the clock moves. */
  void settle() {
    latest();
    invalidate();
    if (!anyNews) {
      return;
    }
    if (isProvisional) {
      step(true);
    }
    side = 1 - side;
    time = prices.clock;
    for (int u : underlyings) {
      if (treatments[u] == Treatment.SET_ASIDE) {
        asideSince[u] = isAside(u) ? asideSince[u] : time;
      } else if (treatments[u] != Treatment.NONE) {
        if (treatments[u] == Treatment.RESTART || isMoveDue(u)) {
          anchors[u] = prices.isPriced(u) ? prices.mids[u] : 0;
        }
        asideSince[u] = PriceState.NEVER;
      }
    }
  }

  /** Follows a clock that was put back. */
  void rewind() {
    time = Math.min(time, prices.clock);
    Arrays.setAll(asideSince, u -> Math.min(asideSince[u], prices.clock));
  }

  private KalmanFilter trial() {
    return setup.filters[1 - side];
  }

  /** Finds what is new, what was set aside, and what is out of band. */
  private void survey() {
    boolean news = false;
    boolean aside = false;
    for (int u : underlyings) {
      hasNews[u] = prices.isNew(u);
      outOfBand[u] = false;
      news = news || hasNews[u];
      aside = aside || isAside(u);
    }
    for (Basis basis : prices.bases) {
      int u = prices.underlyings[basis.derivative()];
      int j = basis.factor();
      if (!hasNews[u] && prices.isNew(basis.derivative())) {
        hasNews[u] = true;
        news = true;
      }
      readings[j] = prices.reading(basis);
      if (Math.abs(readings[j] - setup.longRunMeans[j]) > bands[j]) {
        outOfBand[u] = true;
      }
    }
    anyNews = news;
    isProvisional = aside;
  }

  /** Takes the trial step, and takes it again for each underlying that is found to have jumped. */
  private void step(boolean settling) {
    for (int u : underlyings) {
      boolean due = hasNews[u] || (!settling && isAside(u));
      Treatment first = outOfBand[u] ? Treatment.SET_ASIDE : Treatment.OBSERVE;
      Treatment treatment = due ? first : Treatment.NONE;
      if (treatments[u] != treatment) {
        treatments[u] = treatment;
      }
    }
    for (int u = attempt(); u != NO_JUMP; u = attempt()) {
      boolean lasting = isAside(u) && prices.since(asideSince[u]) >= LASTING_NANOS;
      treatments[u] = settling && !lasting ? Treatment.SET_ASIDE : Treatment.RESTART;
      isProvisional = true;
    }
  }

  /** Returns the first underlying that jumps, or {@link #NO_JUMP} once the step is complete. */
  private int attempt() {
    KalmanFilter trial = trial();
    trial.copyFrom(settled());
    // In a step of no length the hidden factors could not follow a basis that is read exactly.
    long nanos = time == PriceState.NEVER ? 0 : Math.max(1, prices.since(time));
    trial.advance(nanos * PriceState.DAYS_PER_NANO);
    for (int u : underlyings) {
      if (treatments[u] == Treatment.RESTART) {
        trial.forget(u);
      } else if (treatments[u] == Treatment.OBSERVE && isMoveDue(u) && !observeMove(trial, u)) {
        return u;
      }
    }
    for (Basis basis : prices.bases) {
      int u = prices.underlyings[basis.derivative()];
      if (!Double.isNaN(readings[basis.factor()]) && !observeBasis(trial, basis, u)) {
        return u;
      }
    }
    return NO_JUMP;
  }

  /** Returns false for a jump. */
  private boolean observeMove(KalmanFilter trial, int u) {
    if (anchors[u] == 0) {
      trial.skipMove(u);
      return true;
    }
    double ratio = prices.mids[u] / anchors[u];
    if (ratio >= ABSURD_RATIO || ratio <= 1 / ABSURD_RATIO) {
      return false;
    }
    trial.observeMove(u, (ratio - 1) * 1e4);
    return isPlausible(trial, PRICE_JUMP);
  }

  /** Returns false for a jump. */
  private boolean observeBasis(KalmanFilter trial, Basis basis, int u) {
    int j = basis.factor();
    if (treatments[u] == Treatment.RESTART) {
      // The long-run law may rule the reading out too, so it must not pull the estimate back.
      trial.observeFactor(j, readings[j], 0);
      trial.widen(j, setup.noises[j]);
    } else if (treatments[u] == Treatment.OBSERVE
        && (prices.isNew(basis.derivative()) || prices.isNew(basis.underlying()) || isAside(u))) {
      trial.observeFactor(j, readings[j], setup.noises[j]);
      return isPlausible(trial, BASIS_JUMP);
    }
    return true;
  }

  private static boolean isPlausible(KalmanFilter trial, double leastJump) {
    double surprise = Math.abs(trial.innovation());
    return surprise < leastJump
        || surprise < JUMP_DEVIATIONS * Math.sqrt(trial.innovationVariance());
  }

  private boolean isMoveDue(int u) {
    return prices.isPriced(u) && (prices.isNew(u) || isAside(u));
  }

  private boolean isAside(int u) {
    return asideSince[u] != PriceState.NEVER;
  }
}
