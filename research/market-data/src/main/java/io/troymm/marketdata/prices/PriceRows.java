package io.troymm.marketdata.prices;

/** Increasing times in epoch nanoseconds, and for each leg the prices at those times. */
public final class PriceRows {
  public final long[] times;

  /** Indexed by leg and then by row. Where there are two legs, spot is the first. */
  public final double[][] prices;

  PriceRows(int legs, int rows) {
    times = new long[rows];
    prices = new double[legs][rows];
  }
}
