/**
 * Reads spot and futures prices, and logs of a dealer's quotes, from the files that vendors and
 * people export.
 *
 * <p>{@link io.troymm.marketdata.PriceFiles} returns a {@link io.troymm.marketdata.PriceSeries}
 * with an account of every row that was kept or dropped, and {@link io.troymm.marketdata.QuoteLog}
 * reads a log. Formats are detected. A file that can be read in two ways is refused until {@link
 * io.troymm.marketdata.ReadOptions} say which is meant.
 *
 * <p>A <em>leg</em> is the prices of one instrument, spot or futures. The <em>basis</em> is
 * (futures / spot − 1) × 10⁴, in basis points (bp), and here it still includes carry and contract
 * rolls. A row's time is the moment, in UTC, at which its prices were known: the close of a
 * five-minute bar that opens at 10:00 has the time 10:05.
 */
package io.troymm.marketdata;
