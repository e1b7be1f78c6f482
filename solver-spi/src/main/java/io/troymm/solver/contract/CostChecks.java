package io.troymm.solver.contract;

import static io.troymm.solver.contract.Breach.require;
import static io.troymm.solver.contract.Breach.requireClose;

import io.troymm.api.Side;
import io.troymm.cost.ExecutionCost;
import java.util.ArrayList;
import java.util.List;

/** What an execution cost must satisfy, for buying and for selling. */
public final class CostChecks {
  private static final double SLOWEST = 1e-2;
  private static final double FASTEST = 1e12;
  private static final double NEGLIGIBLE = 1e-12;
  private static final double GROWTH = 1.1;

  private CostChecks() {}

  /** Runs every check, the most basic first. */
  static void all(ExecutionCost cost) {
    isZeroAtRestAndNeverNegative(cost);
    isConvex(cost);
    growsFasterThanTheRate(cost);
    closedFormsMatchTheCost(cost);
  }

  /** Doing nothing is free, and trading never pays. */
  public static void isZeroAtRestAndNeverNegative(ExecutionCost cost) {
    require(cost.cost(0) == 0, "L(0) is ", cost.cost(0), "; it must be 0");
    for (Side side : Side.values()) {
      require(
          cost.halfSpread(side) >= 0,
          "the first unit costs ",
          cost.halfSpread(side),
          " bp; L must not be negative or NaN, also for selling, and must keep its digits near 0");
    }
    double noise = noise(cost);
    for (double v : rates()) {
      require(
          cost.cost(v) >= -noise,
          "L(",
          v,
          ") is ",
          cost.cost(v),
          "; it must not be negative or NaN, also for selling");
    }
  }

  /** Trading at an even pace is cheapest. */
  public static void isConvex(ExecutionCost cost) {
    double noise = noise(cost);
    for (double v : rates()) {
      double step = (GROWTH - 1) * v;
      double chord = (cost.cost(v - step) + cost.cost(v + step)) / 2;
      require(
          cost.cost(v) <= chord * (1 + 1e-9) + noise,
          "L must be convex, but L(",
          v,
          ") = ",
          cost.cost(v),
          " is above the mean of its neighbours, ",
          chord);
    }
  }

  /** Otherwise the best rate is infinite. */
  public static void growsFasterThanTheRate(ExecutionCost cost) {
    for (double v : new double[] {-1e90, 1e90}) {
      double perUnit = cost.cost(v) / Math.abs(v);
      require(
          perUnit > 1e4,
          "L must grow faster than |v|, but at v = ",
          v,
          " a unit still costs only ",
          perUnit,
          " bp");
    }
  }

  /** Each method that is overridden agrees with the value found numerically from L. */
  public static void closedFormsMatchTheCost(ExecutionCost cost) {
    @SuppressWarnings("UnnecessaryMethodReference") // It leaves the overrides behind.
    ExecutionCost numerical = cost::cost;
    for (Side side : Side.values()) {
      double spread = numerical.halfSpread(side);
      requireClose("halfSpread", side, cost.halfSpread(side), spread, 1e-6 * (1 + spread));
      for (double worth : new double[] {0, spread / 2, spread + 0.05, spread + 0.5, spread + 5}) {
        double p = side.sign() * worth;
        double rate = numerical.optimalRate(p);
        requireClose(
            "optimalRate", p, cost.optimalRate(p), rate, 1e-4 * Math.abs(rate) + NEGLIGIBLE);
        requireClose(
            "hamiltonian",
            p,
            cost.hamiltonian(p),
            numerical.hamiltonian(p),
            1e-4 * Math.abs(rate * p) + NEGLIGIBLE);
      }
    }
    double typical = numerical.optimalRate(numerical.halfSpread(Side.BID) + 0.5);
    double eta = numerical.quadraticCoefficient(typical);
    requireClose(
        "quadraticCoefficient",
        typical,
        cost.quadraticCoefficient(typical),
        eta,
        1e-4 * Math.abs(eta));
  }

  /**
   * Returns the absolute error of an L that is computed as a difference, such as cosh − 1. Its
   * terms are about as large as L is at the rate at which a unit has become 1 bp dearer.
   */
  private static double noise(ExecutionCost cost) {
    double rate = 1;
    while (rate < FASTEST && cost.cost(rate) / rate < cost.cost(1) + 1) {
      rate *= 2;
    }
    return NEGLIGIBLE * rate;
  }

  private static List<Double> rates() {
    List<Double> rates = new ArrayList<>();
    for (double v = SLOWEST; v < FASTEST; v *= GROWTH) {
      rates.add(v);
      rates.add(-v);
    }
    return rates;
  }
}
