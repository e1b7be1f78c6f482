package io.troymm.testkit;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import org.opentest4j.AssertionFailedError;

/** Assertions whose messages are built only when they fail. */
final class Verdicts {
  private Verdicts() {}

  static void require(boolean holds, Object... message) {
    if (!holds) {
      throw new AssertionFailedError(
          Arrays.stream(message).map(Verdicts::spell).collect(Collectors.joining()));
    }
  }

  /** Compares a closed form with a value found numerically. */
  static void requireClose(
      String method, Object argument, double closed, double numerical, double tolerance) {
    require(
        Math.abs(closed - numerical) <= tolerance,
        method,
        "(",
        argument,
        ") is ",
        closed,
        " but should be ",
        numerical,
        " to within ",
        tolerance,
        "; mend the closed form, or remove it to use the numerical one");
  }

  private static String spell(Object part) {
    return part instanceof Double number
        ? String.format(Locale.ROOT, "%.7g", number)
        : part.toString();
  }
}
