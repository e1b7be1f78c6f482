package io.troymm.marketdata;

import java.util.List;

/** Settles which decimal mark a table uses. */
final class DecimalMarks {

  private final List<Integer> columns;
  private int pointLead;
  private long doubtfulLine;
  private String doubtful = "";

  private DecimalMarks(List<Integer> columns) {

    this.columns = columns;
  }

  /**
   * Returns the mark that the given columns prove, reading as far as it takes.
   *
   * @throws io.troymm.api.InvalidInputException if every number reads both ways
   */
  static DecimalMark detect(Table table, List<Integer> columns, String option) {
    var marks = new DecimalMarks(columns);
    table.scan(marks::weigh);
    if (marks.pointLead != 0) {
      return marks.pointLead > 0 ? DecimalMark.POINT : DecimalMark.COMMA;
    }
    // Silver's 24.365 is a fraction, unless semicolons hint at a country that groups by points.
    if (marks.doubtful.contains(",")
        || (marks.doubtful.contains(".") && table.dialect().separator() == ';')) {
      throw table.fault(
          marks.doubtfulLine,
          "%s may hold thousands or a fraction, and no number in the file says which; give %s point or %s comma"
              .formatted(Words.quote(marks.doubtful), option, option));
    }
    return DecimalMark.POINT;
  }

  /** Counts a row's votes, and asks for more until one mark leads by too much for a typing slip. */
  private boolean weigh(Row row) {
    for (int column : columns) {
      CharSequence cell = row.cell(column);
      DecimalMark mark = Numbers.provenMark(cell);
      if (mark != null) {
        pointLead += mark == DecimalMark.POINT ? 1 : -1;
      } else if (doubtful.isEmpty()
          && Numbers.parse(cell, DecimalMark.POINT) != Numbers.parse(cell, DecimalMark.COMMA)
          && Numbers.isNumber(cell)) {
        doubtful = cell.toString();
        doubtfulLine = row.line();
      }
    }
    return Math.abs(pointLead) < 20;
  }
}
