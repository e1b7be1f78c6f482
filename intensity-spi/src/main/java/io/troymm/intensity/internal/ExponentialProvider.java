package io.troymm.intensity.internal;

import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.api.plugin.Range;
import io.troymm.intensity.FillKernel;
import io.troymm.intensity.KernelProvider;
import io.troymm.intensity.LogKernel;
import java.util.List;

/** Provides {@code exponential}. */
public final class ExponentialProvider implements KernelProvider {
  private static final Parameter DECAY =
      Parameter.number("decay", "1/bp", Range.POSITIVE, "clients' sensitivity to the offset")
          .withTypical(3);

  /** Returns the kernel. */
  public static FillKernel of(double decay) {
    return new Exponential(DECAY.check(decay));
  }

  @Override
  public String id() {
    return "exponential";
  }

  @Override
  public String description() {
    return "f = exp(-decay * offset)";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(DECAY);
  }

  @Override
  public FillKernel create(Parameters values) {
    return of(values.number(DECAY));
  }

  private record Exponential(double decay) implements FillKernel, LogKernel {
    @Override
    public double probability(double offset) {
      return Math.exp(logProbability(offset));
    }

    @Override
    public LogKernel logForm() {
      return this;
    }

    @Override
    public double logProbability(double offset) {
      return -decay * offset;
    }

    @Override
    public double logHazard(double offset) {
      return Math.log(decay);
    }

    @Override
    public double logHazardSlope(double offset) {
      return 0;
    }
  }
}
