package io.troymm.calibration;

import java.time.Instant;

/**
 * A change of futures contract.
 *
 * @param time the first row that is taken from the new contract
 * @param jump the step in the basis, in bp
 * @param flickerRows the rows around it that show the other contract, and are left out
 */
public record Roll(Instant time, double jump, int flickerRows) {}
