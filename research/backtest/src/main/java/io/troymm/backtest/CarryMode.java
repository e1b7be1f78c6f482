package io.troymm.backtest;

/** Where a backtest gets the part of the gap between two prices that is not the model's basis. */
public enum CarryMode {
  /** Carry, contract rolls and spikes are found in the prices seen so far, row by row. */
  TRACKED,

  /** Carry is the model's and never changes, and every row is taken as it is. */
  FIXED
}
