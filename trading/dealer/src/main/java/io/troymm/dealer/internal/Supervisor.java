package io.troymm.dealer.internal;

import io.troymm.api.Policy;
import io.troymm.api.Side;
import io.troymm.dealer.Status;

/**
 * Keeps a dealer's positions, and says what it may trade. The dealer keeps the filter, and turns
 * the policy's offsets and rates into prices and lots within the bounds that are given here.
 */
public interface Supervisor {
  /**
   * Starts a decision. Writes the positions that the policy is to see, and for each instrument OK
   * or the reason not to trade it.
   *
   * @param time the policy's time, in days
   * @param state holds the filtered factors, which may be changed
   */
  void prepare(double time, double[] state, Status[] verdicts);

  /** Returns the policy in force, which may be another than the dealer was given. */
  Policy policy();

  /** Returns the largest quantity that may trade on one side; none may if it is not above 0. */
  double room(int instrument, Side side);

  /** Returns the limit that sets the {@link #room}. */
  Status limit(int instrument, Side side);

  /** Returns how far from mid a quote may be, in bp. */
  double maxOffset(int instrument);

  /** Returns the longest time over which a hedge rate accrues in one step, in nanoseconds. */
  long maxStep();

  /**
   * Cuts the orders if need be, with a status that says why, and counts the rest as working.
   *
   * @param rates what the policy asks for, before the orders
   */
  void place(double[] quantities, double[] rates, Status[] statuses, long[] ids);
}
