package io.troymm.desk.prices;

import io.troymm.dealer.Dealer;
import io.troymm.dealer.Status;
import io.troymm.desk.book.Positions;
import io.troymm.desk.journal.StateCodec;
import io.troymm.desk.limits.Limits;
import io.troymm.dynamics.Basis;
import io.troymm.solver.Model;
import java.util.ArrayList;
import java.util.List;

/**
 * Every instrument's feed. Prices are judged together, at the next decision or when the clock moves
 * on, so the order of those that bear one time does not matter.
 */
public final class Market {
  /** Indexed by instrument. */
  private final Feed[] feeds;

  /** The same feeds, each after the one below it. */
  private final Feed[] upwards;

  private final String[] factorNames;

  /** Indexed by instrument: whether the dealer holds a price of a derivative. */
  private final boolean[] isShown;

  private boolean hasNews;

  /** Creates feeds that have had no price. */
  public Market(Model model) {
    int n = model.instrumentCount();
    feeds = new Feed[n];
    isShown = new boolean[n];
    factorNames = model.dynamics().factors().toArray(new String[0]);
    List<Feed> order = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      if (model.dynamics().underlying(i) == i) {
        add(model, new UnderlyingFeed(i), order);
      }
    }
    upwards = order.toArray(new Feed[0]);
  }

  private void add(Model model, Feed feed, List<Feed> order) {
    feeds[feed.instrument] = feed;
    order.add(feed);
    for (Basis basis : model.dynamics().bases()) {
      if (basis.underlying() == feed.instrument) {
        DerivativeFeed derivative = new DerivativeFeed(model, basis, feed);
        feed.above.add(derivative);
        add(model, derivative, order);
      }
    }
  }

  /** Takes up a model and its limits. */
  public void configure(Model model, Limits limits) {
    for (Feed feed : feeds) {
      feed.configure(model, limits);
    }
  }

  /** Takes a bid and an ask. */
  public void onPrice(long time, int instrument, double bid, double ask) {
    feeds[instrument].onPrice(time, bid, ask);
    hasNews = true;
  }

  /** Notes a price whose time cannot be right. */
  public void onMistimedPrice(int instrument) {
    feeds[instrument].fault = Status.TIME_REVERSED;
    hasNews = true;
  }

  /** Notes a derivative's roll, by some bp or by NaN if its first prices are to tell. */
  public void roll(int derivative, double spread) {
    ((DerivativeFeed) feeds[derivative]).roll(spread);
    hasNews = true;
  }

  /** Sets a derivative's carry, in bp. */
  public void setCarry(int derivative, double carry) {
    ((DerivativeFeed) feeds[derivative]).setCarry(carry);
    hasNews = true;
  }

  /** Lets an underlying whose prices were refused as absurd confirm a new level. */
  public void releaseRefused() {
    for (Feed feed : feeds) {
      if (feed instanceof UnderlyingFeed underlying) {
        underlying.releaseRefused();
      }
    }
  }

  /** Waits for new prices of everything. */
  public void interrupt(long now) {
    for (Feed feed : feeds) {
      feed.interrupt(now);
    }
    hasNews = true;
  }

  /** Returns whether anything has come since the last {@link #judge}. */
  public boolean hasNews() {
    return hasNews;
  }

  /** Judges every feed, and passes to the dealer's filter only the prices that can be trusted. */
  public void judge(long now, Dealer dealer) {
    for (Feed feed : upwards) {
      feed.judge(now);
    }
    for (Feed feed : upwards) {
      int i = feed.instrument;
      boolean isSound = feed.status == Status.OK;
      if (feed instanceof DerivativeFeed derivative) {
        if (isSound && feed.isNew) {
          dealer.setCarry(factorNames[derivative.factor], derivative.carry.value);
          dealer.onPrice(now, i, feed.price);
        } else if (!isSound && isShown[i]) {
          dealer.onPrice(now, i, Double.NaN);
        }
        isShown[i] = isSound;
      } else if (feed.isNew && (isSound || ((UnderlyingFeed) feed).isImplied)) {
        dealer.onPrice(now, i, feed.mark());
      }
      feed.isNew = false;
    }
    hasNews = false;
  }

  /** Returns whether an instrument could be traded on at the last {@link #judge}, or why not. */
  public Status status(int instrument) {
    return feeds[instrument].status;
  }

  /** Returns the latest mid, confirmed or not, or 0. */
  public double latest(int instrument) {
    return feeds[instrument].price;
  }

  /** Returns the last confirmed price, or 0. A derivative's keeps its last confirmed ratio. */
  public double mark(int instrument) {
    return feeds[instrument].mark();
  }

  /** Returns an underlying's confirmed price, or a derivative's basis in bp, net of carry. */
  public double reading(int instrument) {
    return feeds[instrument] instanceof DerivativeFeed derivative
        ? (derivative.filter.value - 1) * 1e4 - derivative.carry.value
        : feeds[instrument].mark();
  }

  /** Returns the variance of a {@link #reading} that the model does not allow for, in bp². */
  public double readingVariance(int instrument) {
    return feeds[instrument] instanceof DerivativeFeed next ? next.readingVariance() : 0;
  }

  /** Returns the nanoseconds of silence beyond which a feed is taken to have had a break. */
  public long longestGap(int instrument) {
    return feeds[instrument].filter.longestGap();
  }

  /** Marks the positions at the last confirmed prices, and keeps rolls out of their P&amp;L. */
  public void mark(Positions positions) {
    for (Feed feed : feeds) {
      feed.mark(positions);
    }
  }

  /** Returns a derivative's carry in bp, or 0 for an underlying. */
  public double carry(int instrument) {
    return feeds[instrument] instanceof DerivativeFeed derivative ? derivative.carry.value : 0;
  }

  /** Returns whether an instrument is marked at a basis that is out of its band. */
  public boolean isOutOfBand(int instrument) {
    return feeds[instrument] instanceof DerivativeFeed derivative && derivative.isOutOfBand;
  }

  /** Writes or reads the state. */
  public void exchange(StateCodec codec) {
    for (Feed feed : feeds) {
      feed.exchange(codec);
      isShown[feed.instrument] = codec.flag(isShown[feed.instrument]);
    }
    hasNews = codec.flag(hasNews);
  }
}
