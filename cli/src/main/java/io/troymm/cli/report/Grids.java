package io.troymm.cli.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/** The places at which the studies sample a policy. */
final class Grids {
  private static final int BISECTIONS = 40;

  private Grids() {}

  /** Returns even steps from −reach to reach, with zero in the middle. */
  static double[] centred(double reach, int stepsEachWay) {
    return IntStream.rangeClosed(-stepsEachWay, stepsEachWay)
        .mapToDouble(step -> reach * step / stepsEachWay)
        .toArray();
  }

  static double[] map(double[] places, DoubleUnaryOperator function) {
    return Arrays.stream(places).map(function).toArray();
  }

  static double[][] map(double[] xs, double[] ys, DoubleBinaryOperator function) {
    return Arrays.stream(xs)
        .mapToObj(x -> map(ys, y -> function.applyAsDouble(x, y)))
        .toArray(double[][]::new);
  }

  /** Returns the least of 1, 2, 3 and 5 times a power of ten that is not below a positive value. */
  static double roundUp(double value) {
    int exponent = (int) Math.floor(Math.log10(value));
    return IntStream.of(1, 2, 3, 5, 10)
        .mapToDouble(digit -> BigDecimal.valueOf(digit, -exponent).doubleValue())
        .filter(round -> round >= value * (1 - 1e-12))
        .findFirst()
        .orElseThrow();
  }

  static double rounded(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).doubleValue();
  }

  /** Returns at most so many of the items, evenly spread from the first to the last. */
  static <T> List<T> thinned(List<T> items, int most) {
    return items.size() <= most
        ? items
        : IntStream.range(0, most)
            .mapToObj(i -> items.get(i * (items.size() - 1) / (most - 1)))
            .toList();
  }

  /** Returns where, from 0 to reach, a condition starts to hold for good; NaN if it does not. */
  static double threshold(DoublePredicate holds, double reach) {
    if (holds.test(0)) {
      return 0;
    }
    double high = Math.scalb(reach, -10);
    while (!holds.test(high)) {
      if (high >= reach) {
        return Double.NaN;
      }
      high *= 2;
    }
    double low = 0;
    for (int i = 0; i < BISECTIONS; i++) {
      double middle = (low + high) / 2;
      if (holds.test(middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return high;
  }
}
