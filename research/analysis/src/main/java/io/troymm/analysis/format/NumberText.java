package io.troymm.analysis.format;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;

/** NumberText for people, the same in every locale. */
public final class NumberText {
  private NumberText() {}

  /** Returns a number with so many decimals and its thousands grouped, like {@code -1,234.50}. */
  public static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? grouped(BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_UP))
        : Double.toString(value);
  }

  /** Returns a number with at least so many significant digits, and all its whole digits. */
  public static String significant(double value, int digits) {
    if (value == 0 || !Double.isFinite(value)) {
      return fixed(value, 0);
    }
    int exponent = (int) Math.floor(Math.log10(Math.abs(value)));
    if (exponent < -5 || exponent > 14) {
      return new BigDecimal(value, new MathContext(digits))
          .stripTrailingZeros()
          .toString()
          .replace('E', 'e');
    }
    return fixed(value, Math.max(0, digits - 1 - exponent));
  }

  /** Returns a number as it was probably typed: up to ten digits, and no trailing zeros. */
  public static String plain(double value) {
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    BigDecimal number = new BigDecimal(value, new MathContext(10)).stripTrailingZeros();
    boolean extreme = value != 0 && Math.abs(Math.log10(Math.abs(value)) - 5) > 10;
    return extreme ? number.toString().replace('E', 'e') : grouped(number);
  }

  private static String grouped(BigDecimal number) {
    StringBuilder text = new StringBuilder(number.toPlainString());
    int point = text.indexOf(".");
    int first = number.signum() < 0 ? 1 : 0;
    for (int at = (point < 0 ? text.length() : point) - 3; at > first; at -= 3) {
      text.insert(at, ',');
    }
    return text.toString();
  }

  /** Returns a number like 3e-4. */
  public static String scientific(double value) {
    DecimalFormat format = new DecimalFormat("0.###E0", new DecimalFormatSymbols(Locale.ROOT));
    return format.format(value).replace('E', 'e').replace("e0", "");
  }
}
