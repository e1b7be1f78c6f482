/**
 * Turns the text of a date or a time into an instant. It knows nothing of files or prices.
 *
 * <p>A time is a {@code long} that counts nanoseconds from 1970-01-01T00:00, so that reading
 * millions of rows allocates no objects for them. A <em>local</em> or <em>wall-clock</em> time is
 * that count on the clock of some zone. It becomes UTC through the zone's rules, under which an
 * hour is skipped when daylight saving starts and is repeated when it ends.
 */
package io.troymm.marketdata.time;
