package io.troymm.cli.output;

import io.troymm.analysis.format.TextTable;
import io.troymm.api.internal.Printable;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Columns of text for a terminal. The first columns are names, set left; the rest are set right.
 */
public final class Table {
  private final int nameColumns;
  private final List<String[]> rows = new ArrayList<>();

  /** Starts a table with its headings, of which the first {@code nameColumns} are set left. */
  public Table(int nameColumns, String... headings) {
    this.nameColumns = nameColumns;
    rows.add(printable(headings));
  }

  /** Lays out the headings, units and rows of a table, without its title. */
  public static Table of(TextTable text) {
    Table table = new Table(text.nameColumns(), text.headings().toArray(String[]::new));
    if (!text.units().isEmpty()) {
      table.row(text.units().toArray(String[]::new));
    }
    text.rows().forEach(row -> table.row(row.toArray(String[]::new)));
    return table;
  }

  /** Adds a row, such as one of units under the headings. It may be short. */
  public Table row(String... cells) {
    rows.add(printable(cells));
    return this;
  }

  /** Prints the table, indented by two spaces. */
  public void print(PrintWriter out) {
    int[] widths = new int[rows.get(0).length];
    for (String[] row : rows) {
      for (int i = 0; i < row.length; i++) {
        widths[i] = Math.max(widths[i], row[i].length());
      }
    }
    for (String[] row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.length; i++) {
        String padding = " ".repeat(widths[i] - row[i].length());
        line.append("  ").append(i < nameColumns ? row[i] + padding : padding + row[i]);
      }
      out.println(line.toString().stripTrailing());
    }
  }

  /** Cells are measured as they will be shown. */
  private static String[] printable(String[] cells) {
    return Arrays.stream(cells).map(Printable::of).toArray(String[]::new);
  }
}
