package io.troymm.dealer;

import io.troymm.dynamics.KalmanFilter;
import java.util.Arrays;

/**
 * Estimates the factors from the prices, by one Kalman step for each instant.
 *
 * <p>The <em>settled</em> estimate has read the instants before the clock's. Decisions use a trial
 * step from it on the latest prices, which is taken afresh whenever anything changes, and settled
 * only when the clock moves on. So an instant counts once, with its last prices.
 *
 * <p>Prices in {@link Doubt} are read like any others, but the estimate from before them is kept as
 * a <em>fallback</em>. If the prices come back to its forecast, the trial steps from there instead.
 * So the result is always the linear filter's, on all the prices or on all but some in doubt. Any
 * other weight for a jump would not be cancelled by a return in small steps.
 */
final class FactorEstimator {
  final Estimate fallback;

  /** What is doubted of the prices since the fallback, and from when. */
  Doubt doubt = Doubt.NONE;

  long doubtTime = PriceState.NEVER;

  /** The underlying whose prices raised the doubt. */
  int suspect;

  private final PriceState prices;
  private final PriceReader reader;
  private final Estimate[] estimates;
  private Setup setup;

  /** Which of the two estimates is settled. Swapping references costs write barriers. */
  private int side;

  private boolean isCurrent;
  private boolean hasTrial;
  private boolean hasFallenBack;

  FactorEstimator(Setup setup, PriceState prices, double[] bands) {
    int n = prices.mids.length;
    this.setup = setup;
    this.prices = prices;
    reader = new PriceReader(prices, bands);
    estimates =
        new Estimate[] {new Estimate(setup.filters[0], n), new Estimate(setup.filters[1], n)};
    fallback = new Estimate(setup.filters[2], n);
  }

  Estimate settled() {
    return estimates[side];
  }

  /** Returns whether each underlying had a basis out of band at the last {@link #latest}. */
  boolean[] outOfBand() {
    return reader.outOfBand;
  }

  /** Goes on under another model, from the clock's instant. */
  void adopt(Setup next) {
    estimates[0].moveTo(next.filters[0]);
    estimates[1].moveTo(next.filters[1]);
    fallback.moveTo(next.filters[2]);
    setup = next;
    invalidate();
  }

  /** Notes that a price, a band or the settled estimate has changed. */
  void invalidate() {
    isCurrent = false;
  }

  /** Returns the filter that has read the latest prices. */
  KalmanFilter latest() {
    if (!isCurrent) {
      reader.survey(setup);
      hasTrial = reader.hasUnread(settled());
      if (hasTrial) {
        reader.step(setup, settled(), trial());
        hasFallenBack = isInDoubt() && fallBack();
      }
      isCurrent = true;
    }
    return (hasTrial ? trial() : settled()).filter;
  }

  /** Closes the clock's instant. Call it just before the clock moves. */
  void settle() {
    if (prices.hasNew()) {
      latest();
      if (hasTrial) {
        if (doubt != Doubt.NONE || reader.suspect != PriceReader.NONE) {
          reviseDoubt();
        }
        side = 1 - side;
      }
    }
    invalidate();
  }

  /** Follows a clock that was put back. */
  void rewind() {
    settled().rewind(prices.clock);
    doubt = Doubt.NONE;
  }

  private Estimate trial() {
    return estimates[1 - side];
  }

  private boolean isInDoubt() {
    return doubt != Doubt.NONE && prices.since(doubtTime) < doubt.nanos;
  }

  /** Takes the trial step again from the fallback and returns true, if the prices are back. */
  private boolean fallBack() {
    int basis = reader.corrected;
    boolean isFirst = doubt == Doubt.FIRST_READING;
    if ((isFirst && basis == PriceReader.NONE) || !reader.canReadAll(suspect)) {
      return false;
    }
    double correction = isFirst ? reader.innovations[basis] : 0;
    reader.step(setup, fallback, trial());
    // Of a first reading and one that contradicts it, the nearer to the forecast is believed.
    if (!reader.hasJumped
        && (!isFirst
            || Math.abs(reader.innovations[basis])
                < Math.abs(reader.innovations[basis] - correction))) {
      return true;
    }
    reader.step(setup, settled(), trial());
    return false;
  }

  /** Raises, changes or ends the doubt, for a trial that is about to be settled. */
  private void reviseDoubt() {
    Doubt open = isInDoubt() ? doubt : Doubt.NONE;
    Doubt jump = reader.isAbsurd ? Doubt.ABSURD : Doubt.JUMP;
    if (hasFallenBack) {
      if (!open.isJump()) {
        doubt = Doubt.REPLACED_READING;
      } else if (reader.suspect == PriceReader.NONE) {
        doubt = Doubt.NONE;
      } else {
        raise(Doubt.REPLACED_READING, reader.suspect);
      }
    } else if (open.isJump()) {
      if (jump != open && reader.canReadAll(suspect)) {
        raise(jump, suspect);
      }
    } else if (reader.hasJumped && open == Doubt.REPLACED_READING) {
      raise(jump, reader.suspect);
    } else if (reader.hasJumped || (open == Doubt.NONE && reader.suspect != PriceReader.NONE)) {
      fallback.copyFrom(settled());
      if (open != Doubt.NONE && (reader.hasUnderlyingJumped || reader.isAbsurd)) {
        // The first price may be the wrong one, so no move is to be measured from it.
        Arrays.fill(fallback.anchors, 0);
      }
      raise(reader.hasJumped ? jump : Doubt.FIRST_READING, reader.suspect);
    } else {
      doubt = open;
    }
  }

  private void raise(Doubt next, int underlying) {
    doubt = next;
    doubtTime = prices.clock;
    suspect = underlying;
  }
}
