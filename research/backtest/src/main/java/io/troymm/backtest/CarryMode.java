package io.troymm.backtest;

/** Where a backtest gets the part of the gap between two prices that is not the model's basis. */
public enum CarryMode {
  /** Carry is estimated from the prices seen so far, and rolls and spikes are no P&amp;L. */
  TRACKED,

  /** Carry is the model's and never changes, and every row is taken as it is. */
  FIXED
}
