package io.troymm.testkit;

import static io.troymm.testkit.Verdicts.require;
import static io.troymm.testkit.Verdicts.requireClose;

import io.troymm.api.Side;
import io.troymm.cost.CostProvider;
import io.troymm.cost.ExecutionCost;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;

/** The contract of a {@link CostProvider}, for buying and for selling. */
public abstract class CostContract extends PluginContract<ExecutionCost> {
  private static final double SLOWEST = 1e-2;
  private static final double FASTEST = 1e12;
  private static final double NEGLIGIBLE = 1e-12;
  private static final double GROWTH = 1.1;

  /** For subclasses. */
  protected CostContract() {
    super(CostProvider.class, "type", "impact", "curvature");
  }

  @Override
  protected abstract CostProvider provider();

  /** Doing nothing is free, and trading never pays. */
  @Test
  public final void isZeroAtRestAndNeverNegative() {
    forEachCase(
        cost -> {
          require(cost.cost(0) == 0, "L(0) is ", cost.cost(0), "; it must be 0");
          for (double v : rates()) {
            require(
                cost.cost(v) >= 0,
                "L(",
                v,
                ") is ",
                cost.cost(v),
                "; it must not be negative or NaN, also for selling");
          }
        });
  }

  /** Trading at an even pace is cheapest. */
  @Test
  public final void isConvex() {
    forEachCase(
        cost -> {
          for (double v : rates()) {
            double step = (GROWTH - 1) * v;
            double chord = (cost.cost(v - step) + cost.cost(v + step)) / 2;
            require(
                cost.cost(v) <= chord * (1 + 1e-9),
                "L must be convex, but L(",
                v,
                ") = ",
                cost.cost(v),
                " is above the mean of its neighbours, ",
                chord);
          }
        });
  }

  /** Otherwise the best rate is infinite. */
  @Test
  public final void growsFasterThanTheRate() {
    forEachCase(
        cost -> {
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
        });
  }

  /** Each method that is overridden agrees with the value found numerically from L. */
  @Test
  public final void closedFormsMatchTheCost() {
    forEachCase(
        cost -> {
          @SuppressWarnings("UnnecessaryMethodReference") // It leaves the overrides behind.
          ExecutionCost numerical = cost::cost;
          for (Side side : Side.values()) {
            double spread = numerical.halfSpread(side);
            requireClose("halfSpread", side, cost.halfSpread(side), spread, 1e-6 * (1 + spread));
            for (double worth :
                new double[] {0, spread / 2, spread + 0.05, spread + 0.5, spread + 5}) {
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
              "quadraticCoefficient", typical, cost.quadraticCoefficient(typical), eta, 1e-4 * eta);
        });
  }

  @Override
  final List<DoubleSupplier> probes(Cases.Case<ExecutionCost> one) {
    ExecutionCost cost = one.created();
    List<DoubleSupplier> probes = new ArrayList<>();
    for (double rate = 1; rate < FASTEST; rate *= 10) {
      double v = rate;
      probes.add(() -> cost.cost(v));
      probes.add(() -> cost.cost(-v));
    }
    probes.add(() -> cost.optimalRate(2));
    probes.add(() -> cost.hamiltonian(-3));
    return probes;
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
