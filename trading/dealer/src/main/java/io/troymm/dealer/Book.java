package io.troymm.dealer;

import io.troymm.api.Side;

/** Positions, and the hedge orders that are still working. All are indexed by instrument. */
final class Book {
  final double[] positions;

  /** Neither is negative. */
  final double[] buying;

  final double[] selling;

  Book(int instruments) {
    positions = new double[instruments];
    buying = new double[instruments];
    selling = new double[instruments];
  }

  void order(int i, double quantity) {
    (quantity > 0 ? buying : selling)[i] += Math.abs(quantity);
  }

  /** Takes a filled or cancelled quantity off the working orders. */
  void release(int i, double quantity) {
    double[] working = quantity > 0 ? buying : selling;
    working[i] = Math.max(0, working[i] - Math.abs(quantity));
  }

  /** Returns the position once every working order has filled. */
  double expected(int i) {
    return positions[i] + (buying[i] - selling[i]);
  }

  /** Returns how much more can trade on one side if only that side's working orders fill. */
  double room(int i, Side side, double limit) {
    return side == Side.BID ? limit - positions[i] - buying[i] : limit + positions[i] - selling[i];
  }

  boolean isExposed(int i) {
    return positions[i] != 0 || buying[i] != 0 || selling[i] != 0;
  }
}
