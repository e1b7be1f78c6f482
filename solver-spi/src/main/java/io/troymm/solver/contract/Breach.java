package io.troymm.solver.contract;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** A check has failed. The message says where, and what must hold. */
public final class Breach extends RuntimeException {
  private static final long serialVersionUID = 1;

  private Breach(String message) {
    super(message);
  }

  /** Joins the parts of a message, with numbers to seven digits. */
  public static String message(Object... parts) {
    return Arrays.stream(parts).map(Breach::spell).collect(Collectors.joining());
  }

  static void require(boolean holds, Object... message) {
    if (!holds) {
      throw new Breach(message(message));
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
