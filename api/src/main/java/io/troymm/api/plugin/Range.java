package io.troymm.api.plugin;

import io.troymm.api.InvalidInputException;
import java.math.BigDecimal;

/**
 * The finite numbers between two bounds.
 *
 * @param lower the lower bound, or negative infinity
 * @param includesLower whether the lower bound itself is allowed
 * @param upper the upper bound, or infinity
 * @param includesUpper whether the upper bound itself is allowed
 */
public record Range(double lower, boolean includesLower, double upper, boolean includesUpper) {
  /** Every finite number. */
  public static final Range ANY = above(Double.NEGATIVE_INFINITY);

  /** The numbers above 0. */
  public static final Range POSITIVE = above(0);

  /** 0 and the numbers above it. */
  public static final Range NON_NEGATIVE = atLeast(0);

  /** The numbers from −1 to 1. */
  public static final Range CORRELATION = between(-1, 1);

  /** Checks that the range is not empty. */
  public Range {
    if (!(lower < upper)) {
      throw new InvalidInputException("range", "from " + lower + " to " + upper + " is empty");
    }
  }

  /** Returns the numbers above a bound. */
  public static Range above(double lower) {
    return new Range(lower, false, Double.POSITIVE_INFINITY, false);
  }

  /** Returns a bound and the numbers above it. */
  public static Range atLeast(double lower) {
    return new Range(lower, true, Double.POSITIVE_INFINITY, false);
  }

  /** Returns two bounds and the numbers between them. */
  public static Range between(double lower, double upper) {
    return new Range(lower, true, upper, true);
  }

  /** Returns whether a value is finite and in this range. */
  public boolean contains(double value) {
    return Double.isFinite(value)
        && (includesLower ? value >= lower : value > lower)
        && (includesUpper ? value <= upper : value < upper);
  }

  /** Returns the range in words, such as "at least 0". */
  @Override
  public String toString() {
    String from = bound(includesLower ? "at least " : "above ", lower);
    String to = bound(includesUpper ? "at most " : "below ", upper);
    if (from.isEmpty()) {
      return to.isEmpty() ? "finite" : to;
    }
    return to.isEmpty() ? from : from + " and " + to;
  }

  private static String bound(String words, double value) {
    return Double.isFinite(value)
        ? words + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : "";
  }
}
