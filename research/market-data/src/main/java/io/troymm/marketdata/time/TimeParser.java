package io.troymm.marketdata.time;

import io.troymm.marketdata.DateOrder;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Reads a date, with or without a clock and an offset, in any common spelling.
 *
 * <p>One grammar stands in for the dozens of {@code DateTimeFormatter} patterns that would be tried
 * in turn, and it allocates nothing for numeric dates. After {@link #parse} succeeds the accessors
 * describe that cell. Not thread-safe.
 */
public final class TimeParser {
  private static final int FIRST_YEAR = 1950;
  private static final int LAST_YEAR = 2200;
  private static final long SPREADSHEET_EPOCH_DAY = LocalDate.of(1899, 12, 30).toEpochDay();
  private static final int FIRST_SERIAL = 18_000;
  private static final String DATE_SEPARATORS = "-/., 年月日";

  private final @Nullable DateOrder order;
  private final int[] fields = new int[3];
  private final int[] lengths = new int[3];

  private CharSequence text = "";
  private int at;
  private int digits;
  private int cachedDate;
  private long cachedMidnight;
  private String cachedName = "";
  private @Nullable ZoneId cachedZone;

  private long nanos;
  private boolean hasClock;
  private boolean hasOffset;
  private boolean hasZoneName;
  private boolean bareNumber;
  private boolean ambiguous;
  private @Nullable DateOrder provenOrder;

  /** With a null order, each cell is read in an order in which it is a date. */
  public TimeParser(@Nullable DateOrder order) {
    this.order = order;
  }

  /** Returns nanoseconds since the epoch: in UTC if {@link #hasOffset}, else on the wall clock. */
  public long nanos() {
    return nanos;
  }

  public boolean hasClock() {
    return hasClock;
  }

  public boolean hasOffset() {
    return hasOffset;
  }

  /** Returns the zone that the cell names, such as US/Eastern, on whose wall clock the time is. */
  public @Nullable ZoneId zone() {
    return hasZoneName ? cachedZone : null;
  }

  /** Returns the name after the clock if it can mean several zones, as CST can; else no text. */
  public String unsureZone() {
    return hasZoneName && cachedZone == null ? cachedName : "";
  }

  /** Whether the cell is just a number, which may as well be a volume or a price. */
  public boolean isBareNumber() {
    return bareNumber;
  }

  /** Whether no order was given and swapping day and month gives another valid date. */
  public boolean isAmbiguous() {
    return ambiguous;
  }

  /** Returns the order that the cell proves by a day above 12, if it does. */
  public @Nullable DateOrder provenOrder() {
    return provenOrder;
  }

  /** Returns whether the whole cell is a valid time. */
  public boolean parse(CharSequence cell) {
    text = cell;
    at = 0;
    hasClock = false;
    hasOffset = false;
    hasZoneName = false;
    ambiguous = false;
    provenOrder = null;
    long lead = number();
    int length = digits;
    bareNumber = length > 0;
    if (length == 5 || length > 8) {
      return counted(lead, length);
    }
    at = length == 8 ? at : 0;
    if (!(length == 8 ? compactDate(lead) : spelledDate())) {
      return false;
    }
    bareNumber = length == 8 && atEnd();
    if (length == 8 && take('-')) {
      // FIX writes 20240112-13:30:00.
      return clock() && offset() && atEnd();
    }
    skip("T_, 日");
    return atEnd() || (clock() && offset() && (atEnd() || remark()));
  }

  /** After an offset, a zone's name in brackets adds nothing: +01:00[Europe/Paris]. */
  private boolean remark() {
    skip(" ");
    return hasOffset
        && (take('[') || take('('))
        && "])".indexOf(text.charAt(text.length() - 1)) >= 0;
  }

  /** Reads the rest of the cell as the name of a zone. */
  private boolean zoneName(int start) {
    at = start;
    int end = text.length() - (take('[') || take('(') ? 1 : 0);
    String name = text.subSequence(at, Math.max(at, end)).toString();
    if (!name.equals(cachedName)) {
      cachedName = name;
      cachedZone = ZoneNames.region(name);
    }
    at = text.length();
    hasZoneName = true;
    return cachedZone != null || ZoneNames.isAmbiguous(name);
  }

  /** A spreadsheet's serial day, a date and clock run together, or a count since the epoch. */
  private boolean counted(long value, int length) {
    if (length == 5 && take(' ')) {
      // The clock comes from a column of its own.
      nanos = (value + SPREADSHEET_EPOCH_DAY) * EpochNanos.DAY;
      bareNumber = false;
      return value > FIRST_SERIAL && clock() && offset() && atEnd();
    }
    long fraction = fraction();
    if (!atEnd()) {
      return false;
    }
    if (length == 5) {
      // Spreadsheets round the fraction of a day, so round back to what its digits can hold.
      long unit = digits >= 8 ? EpochNanos.SECOND / 100 : EpochNanos.SECOND;
      nanos =
          (value + SPREADSHEET_EPOCH_DAY) * EpochNanos.DAY
              + (fraction * 86_400 + unit / 2) / unit * unit;
      hasClock = fraction > 0;
      return value > FIRST_SERIAL;
    }
    if (length == 12 || length == 14) {
      long stamp = length == 12 ? value * 100 : value;
      if (compactDate(stamp / 1_000_000) && compactClock(stamp % 1_000_000, fraction)) {
        return true;
      }
    }
    long unit =
        length <= 10 ? EpochNanos.SECOND : length <= 13 ? 1_000_000 : length <= 16 ? 1_000 : 1;
    nanos = value * unit + fraction * unit / EpochNanos.SECOND;
    hasClock = true;
    hasOffset = true;
    return value > 0 && (double) value * unit < 4e18 && (double) value * unit > 3e17;
  }

  private boolean compactDate(long value) {
    return date((int) (value / 10_000), (int) (value / 100 % 100), (int) (value % 100));
  }

  private boolean spelledDate() {
    int named = -1;
    char separator = ' ';
    for (int i = 0; i < 3; i++) {
      if (i > 0) {
        separator = peek();
        skip(DATE_SEPARATORS);
      }
      if (Character.isLetter(peek())) {
        String word = word();
        if (i == 0 && isWeekday(word)) {
          skip(", ");
          i--;
          continue;
        }
        fields[i] = month(word);
        lengths[i] = 0;
        named = i;
      } else {
        fields[i] = (int) number();
        lengths[i] = digits;
        if (digits == 0 || digits == 3 || digits > 4) {
          return false;
        }
      }
    }
    if (lengths[0] == 4 || (order == DateOrder.YMD && lengths[2] != 4)) {
      return date(year(0), fields[1], fields[2]);
    }
    if (lengths[2] < 2) {
      return false;
    }
    boolean dayFirst = named >= 0 ? named == 1 : dayFirst(separator);
    return date(year(2), fields[dayFirst ? 1 : 0], fields[dayFirst ? 0 : 1]);
  }

  private boolean dayFirst(char separator) {
    if (order != null) {
      return order == DateOrder.DMY;
    }
    provenOrder = fields[0] > 12 ? DateOrder.DMY : fields[1] > 12 ? DateOrder.MDY : null;
    // No country writes the month first with points.
    ambiguous = provenOrder == null && fields[0] != fields[1] && separator != '.';
    return provenOrder != DateOrder.MDY;
  }

  private int year(int field) {
    int year = fields[field];
    return lengths[field] == 4 ? year : year + (year < 70 ? 2000 : 1900);
  }

  private boolean date(int year, int month, int day) {
    if (year < FIRST_YEAR
        || year > LAST_YEAR
        || month < 1
        || month > 12
        || day < 1
        || day > Month.of(month).length(Year.isLeap(year))) {
      return false;
    }
    int date = (year * 100 + month) * 100 + day;
    if (date != cachedDate) {
      cachedDate = date;
      cachedMidnight = LocalDate.of(year, month, day).toEpochDay() * EpochNanos.DAY;
    }
    nanos = cachedMidnight;
    return true;
  }

  private boolean clock() {
    long hour = number();
    if (digits == 4) {
      return compactClock(hour * 100, fraction());
    }
    if (digits == 6) {
      // A space may stand for the point, as in 133000 2500000.
      boolean spaced = at + 1 < text.length() && peek() == ' ' && isDigit(text.charAt(at + 1));
      return compactClock(hour, spaced && take(' ') ? billionths() : fraction());
    }
    if (digits == 9) {
      return compactClock(hour / 1000, hour % 1000 * 1_000_000);
    }
    if (digits == 0 || digits > 2 || !take(':')) {
      return false;
    }
    long minute = twoDigits();
    boolean hasSeconds = take(':');
    long second = hasSeconds ? twoDigits() : 0;
    long fraction = hasSeconds ? fraction() : 0;
    skip(" \u202F\u00A0");
    int start = at;
    boolean afternoon = take('P') || take('p');
    if ((afternoon || take('A') || take('a'))
        && (take('M') || take('m'))
        && peek() != 'e'
        && peek() != 'E') {
      if (hour > 12) {
        return false;
      }
      hour = hour % 12 + (afternoon ? 12 : 0);
    } else {
      // The letters start a zone, such as PST or America/Chicago.
      at = start;
    }
    return addClock(hour, minute, second, fraction);
  }

  private boolean compactClock(long value, long fraction) {
    return addClock(value / 10_000, value / 100 % 100, value % 100, fraction);
  }

  private boolean addClock(long hour, long minute, long second, long fraction) {
    long clock =
        hour * EpochNanos.HOUR + minute * EpochNanos.MINUTE + second * EpochNanos.SECOND + fraction;
    nanos += clock;
    hasClock = true;
    return minute < 60 && second < 60 && clock <= EpochNanos.DAY;
  }

  private boolean offset() {
    skip(" ");
    int start = at;
    if (take('Z') || take('z')) {
      hasOffset = true;
    } else if (Character.isLetter(peek()) || peek() == '[' || peek() == '(') {
      skip("[(");
      Integer hours = ZoneNames.hours(word());
      if (hours == null || isDigit(peek())) {
        return zoneName(start);
      }
      skip("])");
      nanos -= hours * EpochNanos.HOUR;
      hasOffset = true;
    }
    boolean east = take('+');
    if (!east && !take('-')) {
      return true;
    }
    long value = number();
    if (digits == 0 || digits > 4) {
      return false;
    }
    long hours = digits > 2 ? value / 100 : value;
    long minutes = digits > 2 ? value % 100 : take(':') ? twoDigits() : 0;
    nanos -= (east ? 1 : -1) * (hours * EpochNanos.HOUR + minutes * EpochNanos.MINUTE);
    hasOffset = true;
    return hours <= 18 && minutes < 60;
  }

  /** Reads up to 19 digits, and leaves their count in {@link #digits}. */
  private long number() {
    long value = 0;
    for (digits = 0; digits < 19 && isDigit(peek()); digits++) {
      value = 10 * value + (text.charAt(at++) - '0');
    }
    return value;
  }

  /** Returns 99, which is no minute or second, unless there are exactly two digits. */
  private long twoDigits() {
    long value = number();
    return digits == 2 ? value : 99;
  }

  /** Reads an optional fraction, in billionths. */
  private long fraction() {
    digits = 0;
    return take('.') || take(',') ? billionths() : 0;
  }

  /** Reads the digits after a decimal mark, and leaves their count in {@link #digits}. */
  private long billionths() {
    long value = 0;
    digits = 0;
    for (long place = EpochNanos.SECOND / 10; isDigit(peek()); place /= 10, digits++) {
      value += place * (text.charAt(at++) - '0');
    }
    return value;
  }

  private String word() {
    int start = at;
    while (peek() < 128 && Character.isLetter(peek())) {
      at++;
    }
    return text.subSequence(start, at).toString().toUpperCase(Locale.ROOT);
  }

  private static int month(String word) {
    for (Month month : Month.values()) {
      if (abbreviates(word, month)) {
        return month.getValue();
      }
    }
    return 0;
  }

  private static boolean isWeekday(String word) {
    return Arrays.stream(DayOfWeek.values()).anyMatch(day -> abbreviates(word, day));
  }

  private static boolean abbreviates(String word, Enum<?> name) {
    return word.length() >= 3 && name.name().startsWith(word);
  }

  private static boolean isDigit(char c) {
    return c >= '0' && c <= '9';
  }

  private char peek() {
    return atEnd() ? '\0' : text.charAt(at);
  }

  private boolean take(char expected) {
    boolean found = peek() == expected;
    at += found ? 1 : 0;
    return found;
  }

  private void skip(String characters) {
    while (!isDigit(peek()) && characters.indexOf(peek()) >= 0) {
      at++;
    }
  }

  private boolean atEnd() {
    return at >= text.length();
  }
}
