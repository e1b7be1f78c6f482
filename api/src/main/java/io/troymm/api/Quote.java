package io.troymm.api;

/**
 * The two sides of one rung. An offset is positive away from mid and negative through it.
 *
 * @param rung the tier, instrument and size
 * @param bidOffset how far the bid is below mid, in bp
 * @param askOffset how far the ask is above mid, in bp
 */
public record Quote(Rung rung, double bidOffset, double askOffset) {
  /** Returns the bid price, before any rounding to a tick. */
  public double bid(double mid) {
    return Checks.positive("mid", mid) * (1 - bidOffset * 1e-4);
  }

  /** Returns the ask price, before any rounding to a tick. */
  public double ask(double mid) {
    return Checks.positive("mid", mid) * (1 + askOffset * 1e-4);
  }

  /** Returns the ask less the bid, in bp. */
  public double spread() {
    return bidOffset + askOffset;
  }

  /** Returns how far the centre of the quote is above mid, in bp: negative for a keen seller. */
  public double skew() {
    return (askOffset - bidOffset) / 2;
  }
}
