/** What {@code calibrate} and {@code backtest} share about rolls and dislocations. */
package io.troymm.cli.rolls;
