package io.troymm.testkit;

import io.troymm.cost.CostProvider;
import io.troymm.cost.ExecutionCost;
import io.troymm.solver.contract.CostChecks;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;

/** The contract of a {@link CostProvider}, for buying and for selling. */
public abstract class CostContract extends PluginContract<ExecutionCost> {

  /** For subclasses. */
  protected CostContract() {
    super(CostProvider.class, "type", "impact", "curvature");
  }

  @Override
  protected abstract CostProvider provider();

  /** Doing nothing is free, and trading never pays. */
  @Test
  public final void isZeroAtRestAndNeverNegative() {
    forEachCase(CostChecks::isZeroAtRestAndNeverNegative);
  }

  /** Trading at an even pace is cheapest. */
  @Test
  public final void isConvex() {
    forEachCase(CostChecks::isConvex);
  }

  /** Otherwise the best rate is infinite. */
  @Test
  public final void growsFasterThanTheRate() {
    forEachCase(CostChecks::growsFasterThanTheRate);
  }

  /** Each method that is overridden agrees with the value found numerically from L. */
  @Test
  public final void closedFormsMatchTheCost() {
    forEachCase(CostChecks::closedFormsMatchTheCost);
  }

  @Override
  final List<DoubleSupplier> probes(Cases.Case<ExecutionCost> one) {
    ExecutionCost cost = one.created();
    List<DoubleSupplier> probes = new ArrayList<>();
    for (double rate = 1; rate < 1e12; rate *= 10) {
      double v = rate;
      probes.add(() -> cost.cost(v));
      probes.add(() -> cost.cost(-v));
    }
    probes.add(() -> cost.optimalRate(2));
    probes.add(() -> cost.hamiltonian(-3));
    return probes;
  }
}
