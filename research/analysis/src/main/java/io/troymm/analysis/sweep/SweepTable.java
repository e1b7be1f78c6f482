package io.troymm.analysis.sweep;

import de.siegmar.fastcsv.writer.CsvWriter;
import io.troymm.analysis.format.Csv;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The rows of a finished sweep, in the order of its cases, under the columns that any of them has.
 */
public final class SweepTable {
  private final SweepCases cases;
  private final SweepJournal journal;
  private final Set<String> columns = new LinkedHashSet<>();
  private int rows;
  private int failed;
  private int warned;

  public SweepTable(SweepCases cases, SweepJournal journal) {
    this.cases = cases;
    this.journal = journal;
    for (int number = 1; number <= cases.count(); number++) {
      for (SweepRow row : journal.rows(number)) {
        columns.addAll(row.figures().keySet());
        rows++;
        failed += row.hasFailed() ? 1 : 0;
        warned += row.warnings().isEmpty() ? 0 : 1;
      }
    }
  }

  public int rows() {
    return rows;
  }

  public int failed() {
    return failed;
  }

  public int warned() {
    return warned;
  }

  public void writeTo(Writer out) throws IOException {
    try (CsvWriter csv = Csv.writer(out)) {
      List<String> header = new ArrayList<>(List.of("case"));
      header.addAll(cases.keys());
      header.addAll(List.of("solver", "status"));
      header.addAll(columns);
      header.addAll(List.of("reason", "warnings"));
      write(csv, header);
      for (int number = 1; number <= cases.count(); number++) {
        for (SweepRow row : journal.rows(number)) {
          List<String> cells = new ArrayList<>(List.of(Integer.toString(number)));
          cells.addAll(cases.values(number));
          cells.addAll(List.of(row.solver(), row.hasFailed() ? "failed" : "ok"));
          columns.forEach(column -> cells.add(row.figures().getOrDefault(column, "")));
          cells.addAll(List.of(row.reason(), row.warnings()));
          write(csv, cells);
        }
      }
    }
  }

  private static void write(CsvWriter csv, List<String> cells) {
    csv.writeRecord(cells.stream().map(Csv::text).toList());
  }
}
