/**
 * What a caller can say about the rolls in a price history, and what calibration and the backtest
 * report of its rolls and dislocations.
 *
 * @since 0.2.0
 */
package io.troymm.carry.events;
