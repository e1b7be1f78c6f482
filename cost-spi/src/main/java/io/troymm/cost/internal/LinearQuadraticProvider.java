package io.troymm.cost.internal;

import io.troymm.api.Side;
import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.api.plugin.Range;
import io.troymm.cost.CostProvider;
import io.troymm.cost.ExecutionCost;
import java.util.List;

/** Provides {@code linear-quadratic}. */
public final class LinearQuadraticProvider implements CostProvider {
  static final Parameter PSI =
      Parameter.number("psi", "bp", Range.NON_NEGATIVE, "half-spread and fees paid on every unit")
          .withTypical(0.3);
  private static final Parameter ETA =
      Parameter.number("eta", "bp*day/unit", Range.POSITIVE, "temporary impact of trading faster")
          .withTypical(5e-8);

  /** Returns the cost. */
  public static ExecutionCost of(double psi, double eta) {
    return new LinearQuadratic(PSI.check(psi), ETA.check(eta));
  }

  @Override
  public String id() {
    return "linear-quadratic";
  }

  @Override
  public String description() {
    return "L = psi * |rate| + eta * rate^2";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(PSI, ETA);
  }

  @Override
  public ExecutionCost create(Parameters values) {
    return of(values.number(PSI), values.number(ETA));
  }

  private record LinearQuadratic(double psi, double eta) implements ExecutionCost {
    @Override
    public double cost(double rate) {
      return psi * Math.abs(rate) + eta * rate * rate;
    }

    @Override
    public double optimalRate(double price) {
      double excess = Math.abs(price) - psi;
      return excess <= 0 ? 0 : Math.copySign(excess / (2 * eta), price);
    }

    @Override
    public double hamiltonian(double price) {
      double excess = Math.abs(price) - psi;
      return excess <= 0 ? 0 : excess * excess / (4 * eta);
    }

    @Override
    public double halfSpread(Side side) {
      return psi;
    }

    @Override
    public double quadraticCoefficient(double typicalRate) {
      return eta;
    }
  }
}
