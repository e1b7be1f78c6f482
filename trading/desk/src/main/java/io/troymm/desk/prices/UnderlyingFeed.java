package io.troymm.desk.prices;

import io.troymm.dealer.Status;
import io.troymm.desk.journal.StateCodec;
import io.troymm.desk.limits.Limits;
import io.troymm.solver.Model;
import java.time.Duration;

/** The prices of an underlying. */
final class UnderlyingFeed extends Feed {
  /** A jump that a live derivative does not follow takes this many times as long to confirm. */
  private static final int CONTRADICTED = 5;

  /** A confirmed price that is older than this makes no later one absurd. */
  private static final long FORGOTTEN_NANOS = Duration.ofDays(30).toNanos();

  /** Whether a derivative's price stood in for this one's at the last {@link #judge}. */
  boolean isImplied;

  private Status impliedStatus = Status.UNCONFIRMED_PRICE;

  /** Whether the feed repeats a price that its first derivative has left behind. */
  private boolean isStuck;

  /** That derivative's price and count of changes when this price last changed. */
  private double aboveAtChange;

  private long aboveChanges;
  private double referencePrice;

  UnderlyingFeed(int instrument) {
    super(instrument);
  }

  @Override
  void configure(Model model, Limits limits) {
    super.configure(model, limits);
    double variance = model.dynamics().covariance(instrument, instrument);
    filter.configure(variance, variance, twoTicks(model, instrument), limits);
    referencePrice = model.terms(instrument).referencePrice();
  }

  @Override
  Status read(double mid) {
    if (take(mid)) {
      isStuck = false;
      aboveAtChange = above.isEmpty() ? 0 : above.get(0).price;
      aboveChanges = above.isEmpty() ? 0 : above.get(0).changes;
    } else {
      isStuck = isStuck || isLeftBehind();
    }
    return isStuck ? Status.STALE_PRICE : confirm(time, mid, isContradicted());
  }

  @Override
  void judge(long now) {
    isImplied = false;
    setStatus(ownStatus(now));
  }

  /** Returns whether the feed has stopped, as opposed to giving prices that are in doubt. */
  boolean isSilent() {
    return status == Status.STALE_PRICE || status == Status.NO_PRICE;
  }

  /** Lets a derivative's price stand in for this one's, and returns the verdict on it. */
  Status imply(long stamp, double mid, boolean isFresh) {
    if (isFresh) {
      impliedStatus = confirm(Math.max(stamp, filter.time), mid, false);
      isNew = true;
    }
    isImplied = impliedStatus == Status.OK;
    return impliedStatus;
  }

  /** Lets a level that was refused as absurd confirm itself. */
  void releaseRefused() {
    if (fault == Status.BAD_PRICE && filter.isAnchored() && isAbsurd(price / filter.value)) {
      filter.release();
    }
  }

  @Override
  void exchange(StateCodec codec) {
    super.exchange(codec);
    impliedStatus = codec.constant(impliedStatus);
    isStuck = codec.flag(isStuck);
    aboveAtChange = codec.number(aboveAtChange);
    aboveChanges = codec.number(aboveChanges);
  }

  @Override
  double mark() {
    return filter.value;
  }

  private Status confirm(long stamp, double mid, boolean isContradicted) {
    if (filter.pass(stamp, mid, 0)) {
      return Status.OK;
    }
    boolean remembers = filter.isAnchored() && stamp - filter.time < FORGOTTEN_NANOS;
    if (remembers ? isAbsurd(mid / filter.value) : isOutvoted(mid)) {
      return Status.BAD_PRICE;
    }
    long wait = isContradicted ? CONTRADICTED * patience : patience;
    return filter.hold(stamp, mid, 0, stamp, wait) ? Status.OK : Status.UNCONFIRMED_PRICE;
  }

  /** Returns whether a feed that was alive has stood still while its derivative ticked away. */
  private boolean isLeftBehind() {
    return changes > LIVELY
        && aboveAtChange > 0
        && time - changeTime > maxAge
        && above.get(0).changes - aboveChanges > LIVELY
        && above.get(0).hasLeft(aboveAtChange);
  }

  /** Returns whether a derivative's price is in another unit, and the nearer to the model's. */
  private boolean isOutvoted(double mid) {
    for (int d = 0; d < above.size(); d++) {
      double other = above.get(d).price;
      // The reference price is on the other's side of the geometric mean of the two.
      if (above.get(d).ownStatus(time) == Status.OK
          && isAbsurd(mid / other)
          && (mid - other) * (mid * other - referencePrice * referencePrice) > 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a derivative's fresh price is nearer to the old level than to the new. */
  private boolean isContradicted() {
    for (int d = 0; d < above.size() && filter.isAnchored(); d++) {
      DerivativeFeed derivative = above.get(d);
      if (derivative.filter.isAnchored() && derivative.ownStatus(time) == Status.OK) {
        double implied = derivative.price / derivative.filter.value;
        if (Math.abs(implied - filter.value) < Math.abs(implied - price)) {
          return true;
        }
      }
    }
    return false;
  }
}
