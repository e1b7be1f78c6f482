package io.troymm.api;

/** A side of the dealer's ladder. */
public enum Side {
  /** The dealer buys. */
  BID,
  /** The dealer sells. */
  ASK;

  /** Returns the sign of the change in the dealer's position when this side trades. */
  public int sign() {
    return this == BID ? 1 : -1;
  }
}
