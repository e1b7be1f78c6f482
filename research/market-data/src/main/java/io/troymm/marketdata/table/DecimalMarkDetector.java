package io.troymm.marketdata.table;

import io.troymm.marketdata.DecimalMark;
import java.util.List;

/** Settles which decimal mark a table uses. */
public final class DecimalMarkDetector {
  private final List<Integer> columns;
  private int pointLead;
  private long doubtfulLine;
  private String doubtful = "";

  private DecimalMarkDetector(List<Integer> columns) {
    this.columns = columns;
  }

  /**
   * Returns the mark that the given columns prove, reading as far as it takes.
   *
   * @throws io.troymm.api.InvalidInputException if every number reads both ways
   */
  public static DecimalMark detect(Table table, List<Integer> columns, String option) {
    var marks = new DecimalMarkDetector(columns);
    table.scan(marks::weigh);
    if (marks.pointLead != 0) {
      return marks.pointLead > 0 ? DecimalMark.POINT : DecimalMark.COMMA;
    }
    // Silver's 24.365 is a fraction, unless semicolons hint at a country that groups by points.
    CsvDialect dialect = table.dialect();
    if (marks.doubtful.contains(",")
        || (marks.doubtful.contains(".") && dialect != null && dialect.separator() == ';')) {
      throw table.fault(
          marks.doubtfulLine,
          "%s may hold thousands or a fraction, and no number in the file says which; give %s point or %s comma"
              .formatted(MessageText.quote(marks.doubtful), option, option));
    }
    return DecimalMark.POINT;
  }

  /** Counts a row's votes, and asks for more until one mark leads by too much for a typing slip. */
  private boolean weigh(RowCursor row) {
    for (int column : columns) {
      CharSequence cell = row.cell(column);
      DecimalMark mark = NumberParser.provenMark(cell);
      if (mark != null) {
        pointLead += mark == DecimalMark.POINT ? 1 : -1;
      } else if (doubtful.isEmpty()
          && NumberParser.parse(cell, DecimalMark.POINT)
              != NumberParser.parse(cell, DecimalMark.COMMA)
          && NumberParser.isNumber(cell)) {
        doubtful = cell.toString();
        doubtfulLine = row.line();
      }
    }
    return Math.abs(pointLead) < 20;
  }
}
