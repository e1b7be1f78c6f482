/** Simulated clients and hedge venues around a live desk, for Monte Carlo and the backtest. */
package io.troymm.simulation.engine;
