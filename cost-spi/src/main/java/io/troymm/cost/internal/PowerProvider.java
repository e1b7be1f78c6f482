package io.troymm.cost.internal;

import static io.troymm.cost.internal.LinearQuadraticProvider.PSI;

import io.troymm.api.Side;
import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.api.plugin.Range;
import io.troymm.cost.CostProvider;
import io.troymm.cost.ExecutionCost;
import java.util.List;

/** Provides {@code power}. */
public final class PowerProvider implements CostProvider {
  private static final Parameter ETA =
      Parameter.number(
              "eta",
              "bp*(day/unit)^(exponent-1)",
              Range.POSITIVE,
              "temporary impact of trading faster")
          .withTypical(5e-5);
  private static final Parameter EXPONENT =
      Parameter.number("exponent", "", Range.above(1), "1.5 gives the square-root law of impact")
          .withTypical(1.5);

  /** Returns the cost. */
  public static ExecutionCost of(double psi, double eta, double exponent) {
    return new Power(PSI.check(psi), ETA.check(eta), EXPONENT.check(exponent));
  }

  @Override
  public String id() {
    return "power";
  }

  @Override
  public String description() {
    return "L = psi * |rate| + eta * |rate|^exponent";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(PSI, ETA, EXPONENT);
  }

  @Override
  public ExecutionCost create(Parameters values) {
    return of(values.number(PSI), values.number(ETA), values.number(EXPONENT));
  }

  private record Power(double psi, double eta, double exponent) implements ExecutionCost {
    @Override
    public double cost(double rate) {
      return psi * Math.abs(rate) + eta * Math.pow(Math.abs(rate), exponent);
    }

    @Override
    public double optimalRate(double price) {
      double excess = Math.abs(price) - psi;
      return excess <= 0
          ? 0
          : Math.copySign(Math.pow(excess / (eta * exponent), 1 / (exponent - 1)), price);
    }

    @Override
    public double hamiltonian(double price) {
      return Math.abs(optimalRate(price) * (Math.abs(price) - psi)) * (1 - 1 / exponent);
    }

    @Override
    public double halfSpread(Side side) {
      return psi;
    }

    @Override
    public double quadraticCoefficient(double typicalRate) {
      return eta * Math.pow(typicalRate, exponent - 2);
    }
  }
}
