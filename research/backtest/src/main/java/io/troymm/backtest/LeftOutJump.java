package io.troymm.backtest;

import java.time.Instant;

/**
 * A jump in the gap between the two prices on which a backtest booked no P&amp;L, and what the
 * derivative position held into it would have made if it had been a real move. P&amp;L is in bp
 * times the model's unit.
 *
 * @param underlying the instrument whose gap it is, such as {@code spot} or {@code gold_spot}
 * @param time its first row
 * @param kind what it was taken for
 * @param size in bp; of a spike or of flicker, the way out and not the way back
 * @param meanPnl the mean over the paths of clients
 * @param worstPnl that of the worst path
 * @since 0.2.0
 */
public record LeftOutJump(
    String underlying, Instant time, Kind kind, double size, double meanPnl, double worstPnl) {
  /** Why a jump is no P&amp;L. */
  public enum Kind {
    /** The prices move to the next contract. */
    ROLL,

    /** Some rows show another contract than the one in force. */
    FLICKER,

    /** A few rows leave their neighbours and come back. */
    SPIKE
  }
}
