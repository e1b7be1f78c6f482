package io.troymm.desk;

/**
 * A hedge order that has not been filled in full or ended.
 *
 * @param id the id that the desk gave it
 * @param instrument the instrument's index
 * @param remainder the quantity that has yet to fill, positive to buy
 * @param time when it was sent, in nanoseconds since the epoch
 * @param isTimedOut whether it has been open for longer than the desk's {@code order_timeout}
 * @since 0.2.0
 */
public record OpenOrder(long id, int instrument, double remainder, long time, boolean isTimedOut) {}
