package io.troymm.simulation;

/** A source of P&amp;L. The parts add up to the whole, so a cost is negative. */
public enum Part {
  /** The offsets earned on client trades. */
  SPREAD,
  /** What hedges cost to execute. */
  HEDGE_COST,
  /** Moves of each underlying's price, on the net position in it and its derivatives. */
  SPOT,
  /** Moves of each derivative's price against its underlying's. */
  BASIS,
  /** What the permanent impact of hedges does to the positions held. */
  IMPACT,
  /** The penalty on positions left at the horizon. */
  TERMINAL_PENALTY,

  /**
   * What the moves that follow client trades do to the positions, those trades included.
   *
   * @since 0.2.0
   */
  MARKOUT
}
