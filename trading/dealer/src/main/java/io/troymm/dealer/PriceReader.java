package io.troymm.dealer;

import io.troymm.dynamics.Basis;
import io.troymm.dynamics.KalmanFilter;
import java.util.stream.IntStream;

/** Takes one Kalman step on the latest prices, and says how much they surprised the filter. */
final class PriceReader {
  static final int NONE = -1;

  /** A surprise is at least this many standard deviations from its forecast. */
  private static final double DEVIATIONS = 8;

  /** It is also at least this many bp, because over a short step mere rounding is many of those. */
  private static final double BASIS_CORRECTION = 2;

  private static final double BASIS_JUMP = 15;
  private static final double PRICE_JUMP = 500;

  /** A basis this many bp from its long-run mean is absurd. */
  private static final double ABSURD_BASIS = 500;

  /** Nothing is learnt from a price that is multiplied or divided by this. */
  private static final double ABSURD_RATIO = 2;

  /** A forecast follows a gap if its variance is this many bp² above that of the noise. */
  private static final double GAP_VARIANCE = 0.25;

  /** Whether the latest prices put one of each underlying's bases out of band. */
  final boolean[] outOfBand;

  /** Whether one of the latest prices puts a basis at an absurd level, though within its band. */
  boolean isAbsurd;

  /** The underlying whose prices jumped in the last step, or else had a first reading, or NONE. */
  int suspect;

  boolean hasJumped;

  /** Whether the jump was in the price of an underlying, and not only in a basis. */
  boolean hasUnderlyingJumped;

  /** A basis that surprised the last step, if by less than a jump too, or NONE. */
  int corrected;

  /** Indexed by factor: each basis that the last step read, less its forecast. */
  final double[] innovations;

  private final PriceState prices;
  private final double[] bands;
  private final int[] underlyings;

  /** Indexed by factor: each basis from the latest prices, or NaN. */
  private final double[] readings;

  PriceReader(PriceState prices, double[] bands) {
    int n = prices.mids.length;
    this.prices = prices;
    this.bands = bands;
    underlyings = IntStream.range(0, n).filter(i -> prices.underlyings[i] == i).toArray();
    outOfBand = new boolean[n];
    readings = new double[bands.length];
    innovations = new double[bands.length];
  }

  /** Works out the bases from the latest prices, for the calls that follow. */
  void survey(Setup setup) {
    for (int u : underlyings) {
      outOfBand[u] = false;
    }
    isAbsurd = false;
    for (Basis basis : prices.bases) {
      int j = basis.factor();
      readings[j] = prices.reading(basis);
      double distance = Math.abs(readings[j] - setup.longRunMeans[j]);
      if (distance > bands[j]) {
        outOfBand[prices.underlyings[basis.derivative()]] = true;
      } else if (distance > ABSURD_BASIS) {
        isAbsurd = true;
      }
    }
  }

  /** Returns whether an estimate has yet to read one of the latest prices. */
  boolean hasUnread(Estimate estimate) {
    for (int i = 0; i < outOfBand.length; i++) {
      if (isUnread(estimate, i)) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a step reads an underlying, and every basis on it that has had a price. */
  boolean canReadAll(int u) {
    for (Basis basis : prices.bases) {
      if (prices.underlyings[basis.derivative()] == u
          && prices.times[basis.derivative()] != PriceState.NEVER
          && Double.isNaN(readings[basis.factor()])) {
        return false;
      }
    }
    return prices.isPriced(u) && !outOfBand[u];
  }

  /** Writes the estimate that follows from another and the prices in band that it has not read. */
  void step(Setup setup, Estimate from, Estimate to) {
    suspect = NONE;
    corrected = NONE;
    hasJumped = false;
    to.copyFrom(from);
    to.time = prices.clock;
    // In a step of no length the hidden factors could not follow a basis that is read exactly.
    long nanos = from.time == PriceState.NEVER ? 0 : Math.max(1, prices.since(from.time));
    to.filter.advance(nanos * PriceState.DAYS_PER_NANO);
    for (int u : underlyings) {
      if (!outOfBand[u]) {
        to.readTimes[u] = prices.clock;
        if (isUnread(from, u) && prices.isPriced(u)) {
          readMove(to.filter, u, from.anchors[u]);
          to.anchors[u] = prices.mids[u];
        }
      }
    }
    hasUnderlyingJumped = hasJumped;
    for (Basis basis : prices.bases) {
      int u = prices.underlyings[basis.derivative()];
      int j = basis.factor();
      if (!outOfBand[u]
          && !Double.isNaN(readings[j])
          && (isUnread(from, basis.derivative()) || isUnread(from, basis.underlying()))) {
        readBasis(to.filter, u, j, setup.noises[j]);
      }
    }
  }

  private boolean isUnread(Estimate estimate, int i) {
    return prices.times[i] > estimate.readTimes[prices.underlyings[i]];
  }

  private void readMove(KalmanFilter filter, int u, double anchor) {
    double ratio = prices.mids[u] / anchor;
    if (ratio < ABSURD_RATIO && ratio > 1 / ABSURD_RATIO) {
      filter.observeMove(u, (ratio - 1) * 1e4);
      if (isSurprised(filter, PRICE_JUMP)) {
        noteJump(u);
      }
    } else {
      filter.skipMove(u);
      if (anchor != 0) {
        noteJump(u);
      } else if (suspect == NONE) {
        suspect = u;
      }
    }
  }

  private void readBasis(KalmanFilter filter, int u, int j, double noise) {
    if (suspect == NONE && filter.covariance(j, j) > noise * noise + GAP_VARIANCE) {
      suspect = u;
    }
    filter.observeFactor(j, readings[j], noise);
    innovations[j] = filter.innovation();
    if (isSurprised(filter, BASIS_CORRECTION)) {
      corrected = j;
      if (isSurprised(filter, BASIS_JUMP)) {
        noteJump(u);
      }
    }
  }

  private void noteJump(int u) {
    hasJumped = true;
    suspect = u;
  }

  private static boolean isSurprised(KalmanFilter filter, double least) {
    double surprise = Math.abs(filter.innovation());
    return surprise >= least && surprise >= DEVIATIONS * Math.sqrt(filter.innovationVariance());
  }
}
