package io.troymm.desk.prices;

import io.troymm.dealer.Status;
import io.troymm.desk.book.Positions;
import io.troymm.desk.journal.StateCodec;
import io.troymm.desk.limits.Limits;
import io.troymm.solver.DeskSetting;
import io.troymm.solver.InstrumentTerms;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.List;

/** One instrument's prices, and whether the latest can be traded on. */
abstract class Feed {
  /** A price that is multiplied or divided by this is taken for an error of unit. */
  static final double ABSURD_RATIO = 1.5;

  /** A feed has shown that it is alive once its price has changed this often. */
  static final int LIVELY = 20;

  /** No product of a price and a quantity below this overflows. */
  private static final double LARGEST_PRICE = 1e15;

  final int instrument;
  final JumpFilter filter = new JumpFilter();

  /** The derivatives that are tied directly to this instrument. */
  final List<DerivativeFeed> above = new ArrayList<>();

  /** The latest mid that was a number, confirmed or not, or 0. */
  double price;

  long time = Clock.NEVER;

  /** When the price last changed, and how often it has. */
  long changeTime;

  long changes;

  /** What is wrong with the latest price, whatever its age; OK for nothing. */
  Status fault = Status.NO_PRICE;

  /** The verdict at the last {@link #judge}. */
  Status status = Status.NO_PRICE;

  /** Whether a price has come since then. */
  boolean isNew;

  long maxAge;
  long patience;
  private double maxSpread;

  Feed(int instrument) {
    this.instrument = instrument;
  }

  void configure(Model model, Limits limits) {
    maxAge = limits.nanos(DeskSetting.MAX_PRICE_AGE);
    patience = limits.nanos(DeskSetting.CONFIRMATION_TIME);
    maxSpread = limits.get(DeskSetting.MAX_SPREAD, instrument) * 1e-4;
  }

  /** Takes a bid and an ask, which are equal for a mid. */
  final void onPrice(long stamp, double bid, double ask) {
    isNew = true;
    if (stamp < time) {
      fault = Status.TIME_REVERSED;
      return;
    }
    if (time != Clock.NEVER && stamp > time) {
      filter.notePace(stamp - time);
    }
    time = stamp;
    if (bid > 0 && bid <= ask && ask < LARGEST_PRICE && ask - bid <= maxSpread * bid) {
      setFault(read((bid + ask) / 2));
    } else {
      fault = Status.BAD_PRICE;
    }
  }

  /** Takes a mid at {@link #time}, and returns its fault. */
  abstract Status read(double mid);

  /** Makes a mid the latest, and returns whether it differs from the last. */
  final boolean take(double mid) {
    if (mid == price) {
      return false;
    }
    price = mid;
    changeTime = time;
    changes++;
    return true;
  }

  /** Brings {@link #status} up to a time. The feed below has been judged. */
  abstract void judge(long now);

  /** Returns the last confirmed price, or 0. */
  abstract double mark();

  /** Marks this instrument's position. */
  void mark(Positions positions) {
    positions.mark(instrument, mark(), 1);
  }

  /** Returns the status that follows from this feed alone. */
  final Status ownStatus(long now) {
    return time != Clock.NEVER && now - time > maxAge && fault != Status.NO_PRICE
        ? Status.STALE_PRICE
        : fault;
  }

  /** Waits for a new price, after a restart or once the clock has been put back. */
  final void interrupt(long now) {
    time = Clock.NEVER;
    fault = Status.NO_PRICE;
    isNew = true;
    changeTime = Math.min(changeTime, now);
    filter.rewind(now);
  }

  void exchange(StateCodec codec) {
    filter.exchange(codec);
    price = codec.number(price);
    time = codec.number(time);
    changeTime = codec.number(changeTime);
    changes = codec.number(changes);
    fault = codec.constant(fault);
    status = codec.constant(status);
    isNew = codec.flag(isNew);
  }

  // A status seldom changes, and storing a reference costs the collector's write barrier.

  final void setStatus(Status next) {
    if (status != next) {
      status = next;
    }
  }

  private void setFault(Status next) {
    if (fault != next) {
      fault = next;
    }
  }

  /** Returns the move of two ticks, in bp. */
  static double twoTicks(Model model, int instrument) {
    InstrumentTerms terms = model.terms(instrument);
    return 2e4 * terms.tickSize().orElse(0) / terms.referencePrice();
  }

  static boolean isAbsurd(double ratio) {
    return ratio > ABSURD_RATIO || ratio < 1 / ABSURD_RATIO;
  }
}
