package io.troymm.dealer;

/** Why a quote or a hedge order is what it is. Later versions may add reasons. */
public enum Status {
  /** As the policy asks, after rounding to the tick or lot. */
  OK(true),
  /** The quote is widened to that of a smaller size. */
  WIDENED_TO_SMALLER_SIZE(true),
  /** The quote is widened so that every bid on its instrument is below every ask. */
  WIDENED_TO_UNCROSS(true),
  /** The order is cut, because in full it would pass the position at which the policy stops. */
  CUT_AT_TARGET(true),
  /** The order is cut to what the position limit allows. */
  CUT_AT_LIMIT(true),
  /** A trade would take the position, with the orders still working, past its limit. */
  POSITION_LIMIT(false),
  /** A price has not come since the start, a restoring or a change of carry. */
  NO_PRICE(false),
  /** A price is older than the dealer accepts. */
  STALE_PRICE(false),
  /** A price was NaN, infinite or not positive. */
  BAD_PRICE(false),
  /** Two prices give a basis outside its {@linkplain Dealer#setBasisBand band}. */
  BASIS_OUT_OF_BAND(false),
  /** A call bore an earlier time than one before it, and a price has not come since. */
  TIME_REVERSED(false),
  /** The time is past the {@linkplain Dealer#setHorizonEnd end of the horizon}. */
  PAST_HORIZON(false),
  /** The quote is not a positive price, or is further from mid than a desk allows. */
  OUT_OF_RANGE(false),
  /** The policy threw or gave a number that is not finite: see {@link Dealer#lastFailure}. */
  POLICY_FAILED(false),

  // Only a desk gives the reasons below. Its journal stores ordinals, so new ones go last.

  /**
   * A price is the first, or has jumped, and later ones have not yet confirmed it.
   *
   * @since 0.2.0
   */
  UNCONFIRMED_PRICE(false),

  /**
   * A trade would take the net position of an underlying and its derivatives past its limit.
   *
   * @since 0.2.0
   */
  NET_LIMIT(false),

  /**
   * A trade would take the exposure to a basis past its limit.
   *
   * @since 0.2.0
   */
  BASIS_LIMIT(false),

  /**
   * The order waits, because as many as are allowed have been sent in the last second.
   *
   * @since 0.2.0
   */
  THROTTLED(true),

  /**
   * Hedging pauses, because earlier orders have timed out or ended unfilled, or too many are open.
   *
   * @since 0.2.0
   */
  ORDERS_UNANSWERED(false),

  /**
   * The desk may only reduce its risk, and this trade would not.
   *
   * @since 0.2.0
   */
  REDUCE_ONLY(false),

  /**
   * The desk is halted.
   *
   * @since 0.2.0
   */
  HALTED(false);

  private final boolean live;

  Status(boolean live) {
    this.live = live;
  }

  /** Returns whether the quote or order stands. If not, it is withdrawn. */
  public boolean isLive() {
    return live;
  }
}
