package io.troymm.analysis.validation.book;

import io.troymm.api.Side;
import io.troymm.cost.ExecutionCost;
import java.util.List;

/**
 * The cost of trading one risk in several markets at once, with the rate split in the cheapest way.
 * It is the infimal convolution of their costs, so their Hamiltonians and their best rates add.
 *
 * <pre>
 * L(v) = least of Σ Lᵢ(vᵢ) with Σ vᵢ = v  =  most over p of vp − Σ 𝓗ᵢ(p)
 * </pre>
 *
 * <p>The best p is the price at which the rates add up to v. It is found by the Illinois variant of
 * false position, and an error in it enters L only to second order.
 */
final class MergedCost implements ExecutionCost {
  private static final double GROWTH = 8;
  private static final double TOLERANCE = 1e-9;
  private static final int MAX_ITERATIONS = 200;

  private final ExecutionCost[] markets;
  private final double buyingSpread;
  private final double sellingSpread;

  private MergedCost(List<ExecutionCost> costs) {
    markets = costs.toArray(ExecutionCost[]::new);
    buyingSpread = leastSpread(costs, Side.BID);
    sellingSpread = leastSpread(costs, Side.ASK);
  }

  /** Returns the cost of one or more markets together. */
  static ExecutionCost of(List<ExecutionCost> costs) {
    return costs.size() == 1 ? costs.get(0) : new MergedCost(costs);
  }

  private static double leastSpread(List<ExecutionCost> costs, Side side) {
    return costs.stream().mapToDouble(cost -> cost.halfSpread(side)).min().orElseThrow();
  }

  @Override
  public double cost(double rate) {
    if (rate == 0) {
      return 0;
    }
    Side side = rate > 0 ? Side.BID : Side.ASK;
    double price = side.sign() * marginalCost(side, Math.abs(rate));
    return Math.max(Math.abs(rate) * halfSpread(side), rate * price - hamiltonian(price));
  }

  @Override
  public double optimalRate(double price) {
    double sum = 0;
    for (ExecutionCost market : markets) {
      sum += market.optimalRate(price);
    }
    return sum;
  }

  @Override
  public double hamiltonian(double price) {
    double sum = 0;
    for (ExecutionCost market : markets) {
      sum += market.hamiltonian(price);
    }
    return sum;
  }

  @Override
  public double halfSpread(Side side) {
    return side == Side.BID ? buyingSpread : sellingSpread;
  }

  /** Returns the |p| at which the markets together trade at a speed. */
  private double marginalCost(Side side, double speed) {
    double low = halfSpread(side);
    double lowExcess = -speed;
    double high = low + 1;
    double highExcess = excess(side, high, speed);
    while (highExcess < 0) {
      low = high;
      lowExcess = highExcess;
      high *= GROWTH;
      highExcess = excess(side, high, speed);
    }
    double price = high;
    int lastSign = 0;
    for (int i = 0; i < MAX_ITERATIONS; i++) {
      price = low + (high - low) * (lowExcess / (lowExcess - highExcess));
      double excess = excess(side, price, speed);
      if (Math.abs(excess) <= TOLERANCE * speed || price <= low || price >= high) {
        break;
      } else if (excess < 0) {
        low = price;
        lowExcess = excess;
        highExcess /= lastSign < 0 ? 2 : 1;
      } else {
        high = price;
        highExcess = excess;
        lowExcess /= lastSign > 0 ? 2 : 1;
      }
      lastSign = excess < 0 ? -1 : 1;
    }
    return price;
  }

  private double excess(Side side, double price, double speed) {
    return Math.abs(optimalRate(side.sign() * price)) - speed;
  }
}
