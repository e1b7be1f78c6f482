package io.troymm.backtest;

import java.time.Instant;

/**
 * A lasting jump in the gap between the two prices, taken for a change of contract.
 *
 * @param time the first row at the new level
 * @param jump its size, in bp
 */
public record Roll(Instant time, double jump) {}
