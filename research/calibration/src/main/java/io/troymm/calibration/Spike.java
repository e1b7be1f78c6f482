package io.troymm.calibration;

import java.time.Instant;

/**
 * A run of rows whose basis leaves its neighbours and comes back. They are left out.
 *
 * @param time the first row
 * @param size the furthest that the basis went from its neighbours, in bp
 * @param rows the length of the run
 */
public record Spike(Instant time, double size, int rows) {}
