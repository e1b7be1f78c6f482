package io.troymm.marketdata.prices;

import io.troymm.marketdata.DecimalMark;
import io.troymm.marketdata.table.NumberParser;
import io.troymm.marketdata.table.Table;
import java.time.LocalTime;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** A time of day that is written as a plain number, in a column of its own. */
enum NumericClock {
  /** A spreadsheet's clock without its format: 0.5625 is 13:30. */
  DAY_FRACTION,
  /** A whole number of hours. */
  HOUR;

  /** What to do about a column of numbers that is none of these. */
  static final String REMEDY =
      "holds numbers that are not plainly fractions of a day or whole hours; write them as clocks, such as 13:30:00";

  private static final List<String> HOURS = List.of("hour", "hours", "hr", "hh");
  private static final List<String> MINUTES = List.of("minute", "minutes", "min", "mm");
  private static final Pattern NAME =
      Pattern.compile(
          "(.* )?(time|clock|zeit|uhrzeit|heure|hora|hours?|hr|hh|minutes?|seconds?)( of day| utc| \\d+)?");
  private static final long MILLIS_PER_DAY = 86_400_000;

  /** A shorter fraction is too rough for milliseconds. */
  private static final int EXACT_LENGTH = 10;

  /** Whether a column holds numbers under a name that a clock may have. */
  static boolean isLikely(Table table, int column) {
    return NAME.matcher(table.key(column)).matches()
        && table.mostly(column, NumberParser::isNumber);
  }

  /** Returns what the numbers in the first rows of a column can be, if they are a clock. */
  static Optional<NumericClock> of(Table table, int column) {
    if (HOURS.contains(table.key(column)) && table.mostly(column, HOUR::accepts)) {
      // Hours alone would date a price before it was known.
      return table.find(MINUTES) == Table.ABSENT ? Optional.of(HOUR) : Optional.empty();
    }
    return table.mostly(column, DAY_FRACTION::accepts)
            && table.sample(column).stream().noneMatch(cell -> number(cell) > 1)
            && table.sample(column).stream().anyMatch(cell -> number(cell) % 1 > 0)
        ? Optional.of(DAY_FRACTION)
        : Optional.empty();
  }

  /** Returns a cell as a clock such as 13:30, or as it is if it holds no such number. */
  CharSequence spell(CharSequence cell) {
    double number = number(cell);
    if (!isInRange(number)) {
      return cell;
    }
    double days = this == HOUR ? number / 24 : number;
    long unit = cell.length() < EXACT_LENGTH ? 1000 : 1;
    long millis = Math.round(days * MILLIS_PER_DAY / unit) * unit;
    return millis == MILLIS_PER_DAY
        ? "24:00"
        : LocalTime.ofNanoOfDay(millis * 1_000_000).toString();
  }

  /** Returns what follows the names of the time columns in an account. */
  String describe() {
    return this == HOUR ? " (whole hours)" : " (fractions of a day)";
  }

  private boolean accepts(CharSequence cell) {
    return isInRange(number(cell));
  }

  private boolean isInRange(double number) {
    return number >= 0 && (this == HOUR ? number <= 24 && number % 1 == 0 : number <= 1);
  }

  /** No clock has a mark for thousands, so a comma is a decimal mark. */
  private static double number(CharSequence cell) {
    return NumberParser.parse(cell.toString().replace(',', '.'), DecimalMark.POINT);
  }
}
