package io.troymm.analysis.study;

import java.util.function.DoublePredicate;

/** Finds where a behaviour starts: by doubling until it shows, and then by bisection. */
final class Bisection {
  private static final int BISECTIONS = 40;

  private Bisection() {}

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
