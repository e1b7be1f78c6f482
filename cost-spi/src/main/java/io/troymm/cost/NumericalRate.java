package io.troymm.cost;

import io.troymm.api.Checks;
import io.troymm.api.ComputationException;
import io.troymm.api.Side;

/**
 * Finds the rate at which the marginal cost equals the price, for a cost that gives only L.
 *
 * <pre>
 * v = a − e(a) (b − a) / (e(b) − e(a)),    e(v) = L′(v) − p
 * </pre>
 *
 * <p>This is the method of false position (regula falsi) on a bracket from a to b, which is first
 * found by a geometric search. L′ is a central difference. A step that fails to halve the bracket
 * is followed by a bisection.
 */
final class NumericalRate {
  private static final double GROWTH = 32;
  private static final double FASTEST = 1e100;
  private static final double SLOWEST = 1e-30;
  private static final double RELATIVE_STEP = 1e-5;
  private static final double TOLERANCE = 1e-9;

  private NumericalRate() {}

  static double of(ExecutionCost cost, double price) {
    Side side = Checks.finite("the price of a hedge", price) > 0 ? Side.BID : Side.ASK;
    double worth = Math.abs(price);
    if (worth <= cost.halfSpread(side)) {
      return 0;
    }
    int sign = side.sign();
    double slow = 0;
    double slowExcess = 0;
    double fast = Double.POSITIVE_INFINITY;
    double fastExcess = 0;
    for (double v = 1024; slow == 0 || fast == Double.POSITIVE_INFINITY; ) {
      if (v < SLOWEST) {
        return 0;
      }
      if (v > FASTEST) {
        throw new ComputationException(
            "the hedge rate is unbounded at "
                + price
                + " bp: a cost must grow faster than the rate");
      }
      double excess = marginal(cost, sign * v) - worth;
      if (excess < 0) {
        slow = v;
        slowExcess = excess;
        v *= GROWTH;
      } else {
        fast = v;
        fastExcess = excess;
        v /= GROWTH;
      }
    }

    boolean bisect = false;
    while (fast - slow > TOLERANCE * fast) {
      double width = fast - slow;
      double v = slow - slowExcess * width / (fastExcess - slowExcess);
      if (bisect || !(v > slow && v < fast)) {
        v = slow + width / 2;
      }
      double excess = marginal(cost, sign * v) - worth;
      if (Math.abs(excess) <= TOLERANCE / 100 * worth) {
        return sign * v;
      } else if (excess < 0) {
        slow = v;
        slowExcess = excess;
      } else {
        fast = v;
        fastExcess = excess;
      }
      bisect = fast - slow > width / 2;
    }
    return sign * slow;
  }

  /** Returns dL/d|v|. Past a cap on the rate it is infinite or NaN, and neither counts as low. */
  private static double marginal(ExecutionCost cost, double rate) {
    double step = RELATIVE_STEP * rate;
    return (cost.cost(rate + step) - cost.cost(rate - step)) / (2 * Math.abs(step));
  }
}
