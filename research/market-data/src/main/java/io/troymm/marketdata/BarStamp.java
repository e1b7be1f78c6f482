package io.troymm.marketdata;

/** Which end of a bar its time names. */
public enum BarStamp {
  /** The bar opens at its time, so its close is known one bar later. */
  START,
  /** The bar closes at its time. */
  END
}
