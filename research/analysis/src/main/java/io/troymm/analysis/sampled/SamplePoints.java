package io.troymm.analysis.sampled;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;

/** The places at which the studies sample a policy. */
public final class SamplePoints {
  private SamplePoints() {}

  /** Returns even steps from −reach to reach, with zero in the middle. */
  public static double[] centred(double reach, int stepsEachWay) {
    return IntStream.rangeClosed(-stepsEachWay, stepsEachWay)
        .mapToDouble(step -> reach * step / stepsEachWay)
        .toArray();
  }

  /** Returns the least of 1, 2, 3 and 5 times a power of ten that is not below a positive value. */
  public static double roundUp(double value) {
    int exponent = (int) Math.floor(Math.log10(value));
    return IntStream.of(1, 2, 3, 5, 10)
        .mapToDouble(digit -> BigDecimal.valueOf(digit, -exponent).doubleValue())
        .filter(round -> round >= value * (1 - 1e-12))
        .findFirst()
        .orElseThrow();
  }

  /** Returns a value to so many significant digits. */
  public static double rounded(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).doubleValue();
  }

  /** Returns at most so many of the items, evenly spread from the first to the last. */
  public static <T> List<T> thinned(List<T> items, int most) {
    return items.size() <= most
        ? items
        : IntStream.range(0, most)
            .mapToObj(i -> items.get(i * (items.size() - 1) / (most - 1)))
            .toList();
  }
}
