package io.troymm.format.xlsx.internal;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.jspecify.annotations.Nullable;

/** Turns a workbook's cells into numbers, times and text. A formula gives its saved value. */
final class CellValues {
  private static final double MILLIS_PER_DAY = 86_400_000;

  /** The serial of the year 9999, past which Excel shows no date. */
  private static final double LAST_SERIAL = 2_958_465;

  /** Quoted and escaped text, padding, colours, currencies and the name of the plain style. */
  private static final Pattern LITERAL =
      Pattern.compile("(?i)\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard");

  private static final Pattern TIME_FIELD = Pattern.compile("(?i)[ydhms]");

  /** The plain numbers that may be read as days are those of five digits. */
  private static final double FIRST_PLAIN_SERIAL = 10_000;

  private final boolean from1904;
  private final LocalDateTime epoch;
  private final Map<Integer, Boolean> timeStyles = new HashMap<>();

  CellValues(boolean from1904) {
    this.from1904 = from1904;
    epoch = from1904 ? LocalDateTime.of(1904, 1, 1, 0, 0) : LocalDateTime.of(1899, 12, 30, 0, 0);
  }

  @Nullable Object of(@Nullable Cell cell) {
    if (cell == null) {
      return null;
    }
    if (cell.getValue() instanceof BigDecimal number) {
      double serial = number.doubleValue();
      if (isTime(cell) && serial >= 0 && serial <= LAST_SERIAL) {
        // A serial below 1 is a clock with no date.
        return serial < 1 ? time(serial).toLocalTime() : time(serial);
      }
      if (from1904 && serial >= FIRST_PLAIN_SERIAL && serial < 10 * FIRST_PLAIN_SERIAL) {
        return new SerialNumber(serial, time(serial));
      }
      // Excel writes 2041.85 with 17 digits, as 2041.8499999999999.
      return number.scale() > 0 ? serial : number;
    }
    String text = Objects.toString(cell.getValue(), Objects.toString(cell.getRawValue(), ""));
    return cell.getFormula() != null && text.isEmpty() && !(cell.getValue() instanceof String)
        ? "#a formula with no saved value"
        : text;
  }

  /** Excel keeps times to the millisecond. */
  private LocalDateTime time(double serial) {
    return epoch.plus(Math.round(serial * MILLIS_PER_DAY), ChronoUnit.MILLIS);
  }

  private boolean isTime(Cell cell) {
    Integer style = cell.getDataFormatId();
    return style != null
        && timeStyles.computeIfAbsent(style, id -> isTime(id, cell.getDataFormatString()));
  }

  /** The ranges are the built-in styles of dates and times, East Asian ones included. */
  private static boolean isTime(int style, @Nullable String pattern) {
    return pattern != null
        ? TIME_FIELD.matcher(LITERAL.matcher(pattern).replaceAll("")).find()
        : (style >= 14 && style <= 22)
            || (style >= 27 && style <= 36)
            || (style >= 45 && style <= 47)
            || (style >= 50 && style <= 58);
  }
}
