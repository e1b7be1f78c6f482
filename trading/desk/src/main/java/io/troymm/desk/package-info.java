/**
 * The engine that a host runs live, and that the backtest runs too. Start at {@link
 * io.troymm.desk.Desk}.
 *
 * @since 0.2.0
 */
package io.troymm.desk;
