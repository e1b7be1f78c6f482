/**
 * Plays recorded prices to the live engine, with simulated clients and hedge fills.
 *
 * <p>The <em>tape</em> is the prices with their carry, rolls and spikes, each judged from earlier
 * rows alone. A <em>path</em> is one draw of the clients on that tape. Accounts are kept in the
 * model's currency, and times are in nanoseconds since the epoch.
 */
package io.troymm.backtest;
