package io.troymm.calibration;

import io.troymm.carry.events.RollSource;
import java.time.Instant;

/**
 * A change of futures contract.
 *
 * @param time the first row that is taken from the new contract
 * @param jump the step in the basis, in bp
 * @param flickerRows the rows around it that show the other contract, and are left out
 * @param source how it is known
 */
public record Roll(Instant time, double jump, int flickerRows, RollSource source) {
  /** A roll that was inferred from the prices. */
  public Roll(Instant time, double jump, int flickerRows) {
    this(time, jump, flickerRows, RollSource.INFERRED);
  }
}
