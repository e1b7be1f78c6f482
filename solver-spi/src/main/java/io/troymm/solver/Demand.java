package io.troymm.solver;

import io.troymm.api.Checks;
import io.troymm.api.InvalidInputException;
import io.troymm.api.plugin.Range;
import io.troymm.intensity.FillKernel;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/**
 * The clients who come to one side of a tier's ladder. Each list follows the tier's sizes in the
 * order in which they were given.
 *
 * <p>Change a demand with its {@code with} methods, which keep all that they do not name.
 *
 * @param kernels how their trading falls with the offset, for each size; since 0.2.0
 * @param arrivalsPerDay λ for each size
 * @param markouts ζ for each size: the bp by which the price moves against the dealer, for good,
 *     after a trade; since 0.2.0
 */
public record Demand(List<FillKernel> kernels, List<Double> arrivalsPerDay, List<Double> markouts) {
  /**
   * The markouts that are allowed, in bp. A negative one moves the price in the dealer's favour.
   *
   * @since 0.2.0
   */
  public static final Range MARKOUTS = Range.between(-1000, 1000);

  /**
   * Checks the rates and the markouts. A single kernel or markout is repeated for every size.
   *
   * @since 0.2.0
   */
  public Demand {
    arrivalsPerDay = List.copyOf(arrivalsPerDay);
    for (double rate : arrivalsPerDay) {
      Checks.nonNegative("arrivals_per_day", rate);
    }
    kernels = forEachSize("kernels", kernels, arrivalsPerDay.size());
    markouts = forEachSize("markout", markouts, arrivalsPerDay.size());
    for (double markout : markouts) {
      if (!MARKOUTS.contains(markout)) {
        throw new InvalidInputException(
            "markout", "is " + markout + "; it must be " + MARKOUTS + ", in bp");
      }
    }
  }

  /** Creates the demand of clients who have one kernel for every size, and no markout. */
  public Demand(FillKernel kernel, List<Double> arrivalsPerDay) {
    this(List.of(kernel), arrivalsPerDay, List.of(0.0));
  }

  /** Returns the demand with one rate of arrivals for each size. */
  public static Demand of(FillKernel kernel, double... arrivalsPerDay) {
    return new Demand(kernel, boxed(arrivalsPerDay));
  }

  /** Returns the kernel of the first size, which is that of all unless {@link #kernels} differ. */
  public FillKernel kernel() {
    return kernels.get(0);
  }

  /**
   * Returns this demand with one kernel, or one for each size.
   *
   * @since 0.2.0
   */
  public Demand withKernels(FillKernel... values) {
    return new Demand(List.of(values), arrivalsPerDay, markouts);
  }

  /**
   * Returns this demand with one markout in bp, or one for each size.
   *
   * @since 0.2.0
   */
  public Demand withMarkouts(double... values) {
    return new Demand(kernels, arrivalsPerDay, boxed(values));
  }

  /**
   * Returns this demand with every rate of arrivals multiplied by a factor.
   *
   * @since 0.2.0
   */
  public Demand withArrivalsScaled(double factor) {
    return new Demand(
        kernels, arrivalsPerDay.stream().map(rate -> rate * factor).toList(), markouts);
  }

  private static List<Double> boxed(double[] values) {
    return Arrays.stream(values).boxed().toList();
  }

  private static <T> List<T> forEachSize(String key, List<T> given, int sizes) {
    // A demand with no size is refused by its tier.
    int count = Math.max(sizes, 1);
    if (given.size() != 1 && given.size() != count) {
      throw new InvalidInputException(
          key,
          ("has " + given.size() + " entries and arrivals_per_day has " + sizes)
              + "; give one for all sizes, or one for each");
    }
    return List.copyOf(given.size() == 1 ? Collections.nCopies(count, given.get(0)) : given);
  }
}
