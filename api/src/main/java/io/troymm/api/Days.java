package io.troymm.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Converts durations to and from days, the unit of time in every model. */
public final class Days {
  /** The number of seconds in a day. */
  public static final double SECONDS = 86_400;

  private static final String UNITS = "dhms";
  private static final double[] UNIT_SECONDS = {SECONDS, 3600, 60, 1};
  private static final Pattern WRITTEN =
      Pattern.compile("((?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?)\\s*([dhms])");

  private Days() {}

  /** Returns a duration in days. */
  public static double of(Duration duration) {
    return (duration.toSeconds() + duration.toNanosPart() * 1e-9) / SECONDS;
  }

  /** Returns the days in a duration written like {@code 90s}, {@code 30m}, {@code 1.5h} or 0. */
  public static double parse(String text) {
    String written = text.strip();
    if (written.equals("0")) {
      return 0;
    }
    Matcher match = WRITTEN.matcher(written);
    if (!match.matches()) {
      throw new InvalidInputException(
          "\"" + text + "\" is not a duration; write one like 90s, 30m, 1h or 600d");
    }
    double seconds =
        Double.parseDouble(match.group(1)) * UNIT_SECONDS[UNITS.indexOf(match.group(2))];
    return Checks.finite("duration", seconds / SECONDS);
  }

  /** Writes days to twelve digits, in the largest unit that gives a whole number, or in seconds. */
  public static String format(double days) {
    if (days == 0 || !Double.isFinite(days)) {
      return days == 0 ? "0s" : days + "d";
    }
    for (int unit = 0; ; unit++) {
      BigDecimal count =
          new BigDecimal(days * (SECONDS / UNIT_SECONDS[unit]), new MathContext(12))
              .stripTrailingZeros();
      if (count.scale() <= 0 || unit == UNITS.length() - 1) {
        return count.toPlainString() + UNITS.charAt(unit);
      }
    }
  }
}
