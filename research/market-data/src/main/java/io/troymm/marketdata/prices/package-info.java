/**
 * Turns tables into spot and futures prices on one clock, and checks that the result is plausible.
 *
 * <p>{@link io.troymm.marketdata.prices.PriceReader} finds the columns of time, symbol and price,
 * and sorts the rows by time. The times are then moved from the file's stamps to when each price
 * was known, which for a close is the end of its bar. Legs that were read apart meet in an
 * <em>as-of join</em>, which pairs each new price with the last price of the other leg and never
 * with a later one. Rows in which one leg is frozen are dropped last.
 *
 * <p>A leg's <em>step</em> is the median gap between its prices, and its <em>staleness</em> is the
 * greatest age at which its last price may still be paired. Times and lengths of time are in
 * nanoseconds.
 */
package io.troymm.marketdata.prices;
