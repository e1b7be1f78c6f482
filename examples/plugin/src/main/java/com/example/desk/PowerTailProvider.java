package com.example.desk;

import io.troymm.api.plugin.Parameter;
import io.troymm.api.plugin.Parameters;
import io.troymm.api.plugin.Range;
import io.troymm.intensity.FillKernel;
import io.troymm.intensity.KernelProvider;
import java.util.List;

/** Clients of whom a few trade at almost any price: far from mid, f falls as a power. */
public final class PowerTailProvider implements KernelProvider {
  private static final Parameter WIDTH =
      Parameter.number("width", "bp", Range.POSITIVE, "offset at which the tail begins")
          .withTypical(0.3);
  private static final Parameter POWER =
      Parameter.number("power", "", Range.atLeast(2), "how fast the tail falls").withTypical(3);

  @Override
  public String id() {
    return "power-tail";
  }

  @Override
  public String description() {
    return "f = 1 / (1 + exp(power * asinh(offset / width)))";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(WIDTH, POWER);
  }

  @Override
  public FillKernel create(Parameters values) {
    double width = values.number(WIDTH);
    double power = values.number(POWER);
    return offset -> 1 / (1 + Math.exp(power * asinh(offset / width)));
  }

  private static double asinh(double x) {
    return Math.copySign(Math.log(Math.abs(x) + Math.sqrt(x * x + 1)), x);
  }
}
