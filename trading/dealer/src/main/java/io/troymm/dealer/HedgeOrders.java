package io.troymm.dealer;

import java.util.Arrays;

/**
 * A buffer that {@link Dealer#hedge} fills with at most one new order for each instrument. The
 * caller owns it; it changes only during that call.
 */
public final class HedgeOrders {
  final double[] quantities;
  final double[] lotSizes;
  final double[] rates;
  final double[] accrued;
  final Status[] statuses;
  final long[] ids;

  HedgeOrders(int instruments) {
    quantities = new double[instruments];
    lotSizes = new double[instruments];
    rates = new double[instruments];
    accrued = new double[instruments];
    statuses = new Status[instruments];
    ids = new long[instruments];
    withdraw(Status.NO_PRICE);
  }

  /** Returns the number of instruments. */
  public int size() {
    return quantities.length;
  }

  /**
   * Returns the quantity to buy now, in the instrument's unit: negative to sell, 0 for no order.
   */
  public double quantity(int instrument) {
    return quantities[instrument];
  }

  /**
   * Returns the id that a desk gave the order. It is 0 for no order, and for those of a dealer.
   *
   * @since 0.2.0
   */
  public long id(int instrument) {
    return ids[instrument];
  }

  /** Returns the same order in lots or contracts; in units if the instrument has no lot size. */
  public double lots(int instrument) {
    double lot = lotSizes[instrument];
    return lot > 0 ? Math.rint(quantities[instrument] / lot) : quantities[instrument];
  }

  /** Returns the quantity a day at which further orders accrue, after this one. */
  public double ratePerDay(int instrument) {
    return rates[instrument];
  }

  /**
   * Returns how long the next whole lot takes to accrue, if nothing else happens: 0 where there is
   * no lot size, and {@link Long#MAX_VALUE} while nothing accrues. A timer need not fire sooner.
   */
  public long nanosToNextLot(int instrument) {
    double rate = Math.abs(rates[instrument]) * PriceState.DAYS_PER_NANO;
    double missing = Math.max(0, lotSizes[instrument] - Math.abs(accrued[instrument]));
    return rate == 0 ? Long.MAX_VALUE : (long) Math.ceil(missing / rate);
  }

  /** Returns why an order was cut, or why hedging has stopped. */
  public Status status(int instrument) {
    return statuses[instrument];
  }

  void withdraw(Status reason) {
    Arrays.fill(quantities, 0);
    Arrays.fill(ids, 0);
    Arrays.fill(rates, 0);
    Arrays.fill(statuses, reason);
  }
}
