package io.troymm.solver;

import io.troymm.api.Checks;
import io.troymm.intensity.FillKernel;
import java.util.Arrays;
import java.util.List;

/**
 * The clients who come to one side of a tier's ladder.
 *
 * @param kernel how their trading falls with the offset
 * @param arrivalsPerDay λ for each size
 */
public record Demand(FillKernel kernel, List<Double> arrivalsPerDay) {
  /** Checks that no rate is negative. */
  public Demand {
    arrivalsPerDay = List.copyOf(arrivalsPerDay);
    for (double rate : arrivalsPerDay) {
      Checks.nonNegative("arrivals_per_day", rate);
    }
  }

  /** Returns the demand with one rate of arrivals for each size. */
  public static Demand of(FillKernel kernel, double... arrivalsPerDay) {
    return new Demand(kernel, Arrays.stream(arrivalsPerDay).boxed().toList());
  }
}
