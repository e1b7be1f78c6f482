package io.troymm.backtest;

import io.troymm.carry.events.RollSource;
import java.time.Instant;

/**
 * A change of futures contract.
 *
 * @param time the first row that is taken from the new contract
 * @param jump the move of the gap between the two prices into that row, in bp
 * @param source how it is known
 */
public record Roll(Instant time, double jump, RollSource source) {
  /** A roll that was inferred from the prices. */
  public Roll(Instant time, double jump) {
    this(time, jump, RollSource.INFERRED);
  }
}
