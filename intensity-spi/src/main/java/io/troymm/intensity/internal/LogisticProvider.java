package io.troymm.intensity.internal;

import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.api.plugin.Range;
import io.troymm.intensity.FillKernel;
import io.troymm.intensity.KernelProvider;
import io.troymm.intensity.LogKernel;
import java.util.List;

/** Provides {@code logistic}. */
public final class LogisticProvider implements KernelProvider {
  private static final Parameter ALPHA =
      Parameter.number("alpha", "", Range.ANY, "log-odds against a trade at mid").withTypical(-1);
  private static final Parameter BETA =
      Parameter.number("beta", "1/bp", Range.POSITIVE, "clients' sensitivity to the offset")
          .withTypical(5);

  /** Returns the kernel. */
  public static FillKernel of(double alpha, double beta) {
    return new Logistic(ALPHA.check(alpha), BETA.check(beta));
  }

  @Override
  public String id() {
    return "logistic";
  }

  @Override
  public String description() {
    return "f = 1 / (1 + exp(alpha + beta * offset))";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(ALPHA, BETA);
  }

  @Override
  public FillKernel create(Parameters values) {
    return of(values.number(ALPHA), values.number(BETA));
  }

  /** The hazard is β (1 − f). */
  private record Logistic(double alpha, double beta) implements FillKernel, LogKernel {
    @Override
    public double probability(double offset) {
      return 1 / (1 + Math.exp(alpha + beta * offset));
    }

    @Override
    public LogKernel logForm() {
      return this;
    }

    @Override
    public double logProbability(double offset) {
      return -softplus(alpha + beta * offset);
    }

    @Override
    public double logHazard(double offset) {
      return Math.log(beta) - softplus(-alpha - beta * offset);
    }

    @Override
    public double logHazardSlope(double offset) {
      return beta * probability(offset);
    }

    /** Returns ln(1 + eˣ). */
    private static double softplus(double x) {
      return Math.max(x, 0) + Math.log1p(Math.exp(-Math.abs(x)));
    }
  }
}
