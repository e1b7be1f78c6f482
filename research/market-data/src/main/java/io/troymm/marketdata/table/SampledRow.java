package io.troymm.marketdata.table;

import io.troymm.marketdata.time.TimeParser;
import java.util.List;

/**
 * A row from the head of a table.
 *
 * @param number its line in the file, from 1
 * @param values how many of its cells are numbers or times
 */
public record SampledRow(long number, List<String> cells, int values) {
  /** How many rows that are not blank make the head of a table. */
  static final int SAMPLE_SIZE = 200;

  static SampledRow of(RowCursor row) {
    var times = new TimeParser(null);
    List<String> cells = row.copy();
    long values = cells.stream().filter(c -> times.parse(c) || NumberParser.isNumber(c)).count();
    return new SampledRow(row.line(), cells, (int) values);
  }

  /** Whether this looks like a row of the table and not like a title or a heading. */
  boolean isData() {
    return values >= 2;
  }

  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
