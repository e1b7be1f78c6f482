package io.troymm.carry.events;

import java.time.Instant;

/**
 * A stretch, longer than a spike, in which the gap between two prices is far from its usual level.
 * It is a real move: its rows stay in the data, and a position bears it.
 *
 * @param start its first row
 * @param end its last row
 * @param peak the furthest that the gap went from its usual level, in bp and with its sign
 * @since 0.2.0
 */
public record Dislocation(Instant start, Instant end, double peak) {}
