package io.troymm.desk.prices;

import io.troymm.dealer.Status;
import io.troymm.desk.limits.Limits;
import io.troymm.solver.Model;
import java.time.Duration;

/** The prices of an underlying. */
final class UnderlyingFeed extends Feed {
  /** A jump that a live derivative does not follow takes this many times as long to confirm. */
  private static final int CONTRADICTED = 5;

  /** A confirmed price that is older than this makes no later one absurd. */
  private static final long FORGOTTEN_NANOS = Duration.ofDays(30).toNanos();

  UnderlyingFeed(int instrument) {
    super(instrument);
  }

  @Override
  void configure(Model model, Limits limits) {
    super.configure(model, limits);
    double variance = model.dynamics().covariance(instrument, instrument);
    filter.configure(variance, variance, twoTicks(model, instrument), limits);
  }

  @Override
  Status read(double mid) {
    price = mid;
    if (filter.pass(time, mid, 0)) {
      return Status.OK;
    }
    if (filter.isAnchored()
        && isAbsurd(mid / filter.value)
        && time - filter.time < FORGOTTEN_NANOS) {
      return Status.BAD_PRICE;
    }
    long wait = isContradicted() ? CONTRADICTED * patience : patience;
    return filter.hold(time, mid, 0, time, wait) ? Status.OK : Status.UNCONFIRMED_PRICE;
  }

  @Override
  void judge(long now) {
    setStatus(ownStatus(now));
  }

  @Override
  double mark() {
    return filter.value;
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
