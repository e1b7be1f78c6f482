package com.example.desk;

import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.api.plugin.Range;
import io.troymm.cost.CostProvider;
import io.troymm.cost.ExecutionCost;
import java.util.List;

/** A market whose order book thins out, so that impact grows faster than in proportion. */
public final class ThinBookProvider implements CostProvider {
  private static final Parameter SPREAD =
      Parameter.number("half_spread", "bp", Range.NON_NEGATIVE, "paid on every unit")
          .withTypical(0.2);
  private static final Parameter IMPACT =
      Parameter.number("eta", "bp*day/unit", Range.POSITIVE, "impact at low rates")
          .withTypical(3e-8);
  private static final Parameter DEPTH =
      Parameter.number("depth", "unit/day", Range.POSITIVE, "rate at which impact has doubled")
          .withTypical(1e7);

  @Override
  public String id() {
    return "thin-book";
  }

  @Override
  public String description() {
    return "L = half_spread * |rate| + eta * rate^2 * (1 + |rate| / depth)";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(SPREAD, IMPACT, DEPTH);
  }

  @Override
  public ExecutionCost create(Parameters values) {
    return new ThinBook(values.number(SPREAD), values.number(IMPACT), values.number(DEPTH));
  }

  private record ThinBook(double psi, double eta, double depth) implements ExecutionCost {
    @Override
    public double cost(double rate) {
      double speed = Math.abs(rate);
      return psi * speed + eta * speed * speed * (1 + speed / depth);
    }

    /** Optional: the root of L′(v) = p, which Troy would otherwise find numerically. */
    @Override
    public double optimalRate(double price) {
      double excess = Math.max(0, Math.abs(price) - psi) / eta;
      return Math.copySign(excess / (1 + Math.sqrt(1 + 3 * excess / depth)), price);
    }
  }
}
