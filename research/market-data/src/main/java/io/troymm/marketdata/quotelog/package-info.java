/**
 * Turns a table into a {@link io.troymm.marketdata.QuoteLog}, the evidence from which client flow
 * is fitted.
 *
 * <p>A row is one side of one quote: its size, its <em>offset</em> from mid in bp, the time for
 * which it was shown, and its <em>fills</em>, the number of client trades that it won. A
 * <em>tier</em> is a group of clients who are shown the same quotes. Rows with the same tier, side,
 * size and offset are added together, and the time shown is converted to days.
 *
 * <p>A {@link io.troymm.marketdata.FillLog} has a row for each trade instead, with its time. It is
 * the evidence from which markouts are measured.
 */
package io.troymm.marketdata.quotelog;
