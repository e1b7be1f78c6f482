package io.troymm.marketdata.table;

import io.troymm.marketdata.DecimalMark;
import java.text.Normalizer;
import java.util.Objects;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads numbers as people write them: either decimal mark, grouped thousands, a currency sign. */
public final class NumberParser {
  private static final Pattern MISSING =
      Pattern.compile("(?i)|[-–—.?]+|nan|n\\.?/?a\\.?|<na>|null|none|#.*");
  private static final long EXACT_DIGITS = 1L << 53;
  private static final double[] POWERS = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  /** Thousands are grouped by spaces, apostrophes or the mark that is not the decimal one. */
  private static final Pattern WITH_POINT = spelling("\\.", ",");

  private static final Pattern WITH_COMMA = spelling(",", "\\.");

  private NumberParser() {}

  private static Pattern spelling(String mark, String group) {
    return Pattern.compile(
        "(?=\\D*\\d)([-+]?)(?:\\p{Sc} ?)?([1-9]\\d{0,2}(?:[ '’%s]\\d{3})++|\\d*)(?:%s(\\d*))?([eE][-+]?\\d{1,3})?(?: ?\\p{Sc})?"
            .formatted(group, mark));
  }

  /** Whether a cell says that it has no value: empty, {@code NaN}, {@code #N/A} and the like. */
  public static boolean isMissing(CharSequence cell) {
    return cell.length() == 0 || MISSING.matcher(cell).matches();
  }

  /** Whether a cell is a number with either decimal mark. */
  public static boolean isNumber(CharSequence cell) {
    return !Double.isNaN(parse(cell, DecimalMark.POINT))
        || !Double.isNaN(parse(cell, DecimalMark.COMMA));
  }

  /** Returns the only decimal mark with which a cell is a number, or null if both or none do. */
  static @Nullable DecimalMark provenMark(CharSequence cell) {
    boolean point = !Double.isNaN(parse(cell, DecimalMark.POINT));
    boolean comma = !Double.isNaN(parse(cell, DecimalMark.COMMA));
    return point == comma ? null : point ? DecimalMark.POINT : DecimalMark.COMMA;
  }

  /** Returns the nearest double, or NaN if the cell is not a finite number. */
  public static double parse(CharSequence cell, DecimalMark mark) {
    char decimal = mark == DecimalMark.POINT ? '.' : ',';
    int length = cell.length();
    long digits = 0;
    int markAt = -1;
    int start = length > 1 && cell.charAt(0) == '-' ? 1 : 0;
    for (int i = start; i < length; i++) {
      char c = cell.charAt(i);
      if (c >= '0' && c <= '9' && digits < EXACT_DIGITS) {
        digits = 10 * digits + (c - '0');
      } else if (c == decimal && markAt < 0 && i > start) {
        markAt = i;
      } else {
        return parseDecorated(cell, mark);
      }
    }
    int decimals = markAt < 0 ? 0 : length - 1 - markAt;
    if (digits >= EXACT_DIGITS || decimals >= POWERS.length) {
      return parseDecorated(cell, mark);
    }
    // Both operands are exact, so the quotient is correctly rounded.
    return length == 0 ? Double.NaN : (start == 0 ? digits : -digits) / POWERS[decimals];
  }

  private static double parseDecorated(CharSequence cell, DecimalMark mark) {
    String text = Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('−', '-');
    var parts = (mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA).matcher(text);
    if (!parts.matches()) {
      return Double.NaN;
    }
    var plain = new StringBuilder(parts.group(1));
    parts.group(2).chars().filter(Character::isDigit).forEach(plain::appendCodePoint);
    String fraction = Objects.requireNonNullElse(parts.group(3), "");
    if (parts.group(2).isEmpty() && fraction.isEmpty()) {
      return Double.NaN;
    }
    plain.append('.').append(fraction).append(Objects.requireNonNullElse(parts.group(4), ""));
    double value = Double.parseDouble(plain.toString());
    return Double.isFinite(value) ? value : Double.NaN;
  }
}
