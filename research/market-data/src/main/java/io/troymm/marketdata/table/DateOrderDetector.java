package io.troymm.marketdata.table;

import io.troymm.marketdata.DateOrder;
import io.troymm.marketdata.time.TimeParser;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Settles the order of day, month and year in a column of dates such as 01/02/24. */
public final class DateOrderDetector {
  private static final Pattern FIELDS =
      Pattern.compile("(\\d\\d?)(\\D)(\\d\\d?)\\D(\\d{4}|\\d\\d).*");

  private final TimeParser parser = new TimeParser(null);
  private final int column;
  private @Nullable DateOrder proven;
  private boolean yearIsLast;
  private String lastDate = "";
  private String lastEnding = "";
  private String doubtful = "";

  private DateOrderDetector(int column) {
    this.column = column;
  }

  /**
   * Returns the order that the dates prove, reading as far as it takes; null if they need none.
   *
   * @throws io.troymm.api.InvalidInputException if every date reads two ways
   */
  public static @Nullable DateOrder detect(Table table, int column, String option) {
    if (table.sample(column).stream().noneMatch(FIELDS.asMatchPredicate())) {
      return null;
    }
    var orders = new DateOrderDetector(column);
    table.scan(orders::weigh);
    if (!orders.yearIsLast && !orders.lastDate.isEmpty()) {
      throw table.fault(
          "%s may have the year first or last; give %s dmy, mdy or ymd"
              .formatted(MessageText.quote(orders.lastDate), option));
    }
    if (orders.proven == null && !orders.doubtful.isEmpty()) {
      throw table.fault(
          "%s may have the day or the month first, and no date in the file says which; give %s dmy or %s mdy"
              .formatted(MessageText.quote(orders.doubtful), option, option));
    }
    return orders.proven;
  }

  /** Takes a row's evidence, and returns whether more is needed. */
  private boolean weigh(RowCursor row) {
    var fields = FIELDS.matcher(row.cell(column));
    if (!fields.matches() || !parser.parse(row.cell(column))) {
      return true;
    }
    String date = row.cell(column).subSequence(0, fields.end(4)).toString();
    // Were the last field the day, it would change whenever the date does.
    yearIsLast |=
        fields.group(4).length() == 4
            || fields.group(2).equals(".")
            || parser.provenOrder() == DateOrder.MDY
            || (fields.group(4).equals(lastEnding) && !date.equals(lastDate));
    lastDate = date;
    lastEnding = fields.group(4);
    if (proven == null) {
      proven = parser.provenOrder();
    }
    if (doubtful.isEmpty() && parser.isAmbiguous()) {
      doubtful = date;
    }
    return proven == null || !yearIsLast;
  }
}
