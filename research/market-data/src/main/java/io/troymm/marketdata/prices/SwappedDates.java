package io.troymm.marketdata.prices;

import io.troymm.marketdata.table.MessageText;
import io.troymm.marketdata.table.Table;
import io.troymm.marketdata.time.EpochNanos;
import io.troymm.marketdata.time.TimeParser;
import java.time.LocalDate;

/**
 * Finds dates that a spreadsheet took in the wrong order of day and month. It converts 02/01/2024
 * to 1 February and leaves 13/01/2024 as text. So no converted date has a day above 12, all the
 * text has, and the rows lie closer in time once the converted dates are swapped back.
 */
final class SwappedDates {
  private static final int MONTHS = 12;
  private static final long NONE = Long.MIN_VALUE;

  private boolean ruledOut;
  private long lastDay = NONE;
  private long lastMended;
  private long daysTravelled;
  private long daysTravelledIfMended;
  private String text = "";
  private long textLine;

  /** Takes the next row's time, which a parser has just read. */
  void note(CharSequence cell, TimeParser parsed, long line) {
    long day = ruledOut ? lastDay : Math.floorDiv(parsed.nanos(), EpochNanos.DAY);
    if (day != lastDay) {
      noteNewDay(cell, day, line);
    }
  }

  private void noteNewDay(CharSequence cell, long day, long line) {
    LocalDate date = LocalDate.ofEpochDay(day);
    boolean converted = cell.chars().limit(4).allMatch(Character::isDigit);
    ruledOut = converted == (date.getDayOfMonth() > MONTHS);
    if (ruledOut) {
      return;
    }
    long mended =
        converted
            ? LocalDate.of(date.getYear(), date.getDayOfMonth(), date.getMonthValue()).toEpochDay()
            : day;
    if (lastDay != NONE) {
      daysTravelled += Math.abs(day - lastDay);
      daysTravelledIfMended += Math.abs(mended - lastMended);
    }
    lastDay = day;
    lastMended = mended;
    if (!converted && text.isEmpty()) {
      text = cell.toString();
      textLine = line;
    }
  }

  /** Refuses a table whose rows have all been noted, if its dates are swapped. */
  void refuse(Table table) {
    if (!ruledOut && !text.isEmpty() && daysTravelledIfMended < daysTravelled) {
      throw table.fault(
          textLine,
          "%s was left as text, while days up to 12 became dates with day and month swapped, as when a spreadsheet opens a file of another region; give Troy the original file, or import it with the right date order"
              .formatted(MessageText.quote(text)));
    }
  }
}
