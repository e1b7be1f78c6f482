package io.troymm.marketdata.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import io.troymm.api.InvalidInputException;
import io.troymm.api.internal.FileBytes;
import io.troymm.api.plugin.TableFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** One pass over a table, which shows its rows of data to a visitor until that returns false. */
final class TableScan implements TableFormat.Sink {
  private final Table table;
  private final Predicate<RowCursor> visitor;
  private final RowCursor cursor = new RowCursor();
  private long rows;

  TableScan(Table table, Predicate<RowCursor> visitor) {
    this.table = table;
    this.visitor = visitor;
  }

  @Override
  public boolean row(List<?> cells) {
    cursor.next(cells);
    return visit(cursor);
  }

  @Override
  public void text(InputStream bytes) throws IOException {
    CsvDialect dialect = Objects.requireNonNull(table.dialect());
    long line = 0;
    try {
      for (RowCursor row : dialect.open(FileBytes.decode(new LimitedStream(bytes)))) {
        line = row.line();
        refuseSwallowedRows(row, dialect.separator());
        if (!visit(row)) {
          return;
        }
      }
    } catch (CsvParseException e) {
      throw new InvalidInputException(
          table.file() + ": a row after line " + line + " does not end; look for an unclosed quote",
          e);
    } catch (UncheckedIOException e) {
      throw Objects.requireNonNull(e.getCause());
    }
  }

  private boolean visit(RowCursor row) {
    if (row.line() < table.layout().firstLine()) {
      return true;
    }
    if (++rows > Table.MAX_ROWS) {
      throw table.fault(
          "more than " + MessageText.count(Table.MAX_ROWS, "row") + "; split the file");
    }
    return row.width() == 0 || visitor.test(row);
  }

  /** A stray quote makes one cell of all the rows up to the next quote. */
  private void refuseSwallowedRows(RowCursor row, char separator) {
    for (int column = 0; column < row.width(); column++) {
      CharSequence cell = row.cell(column);
      if (cell.length() > 32
          && row.line() >= table.layout().firstLine()
          && cell.chars().anyMatch(c -> c == '\n' || c == '\r')
          && cell.chars().filter(c -> c == separator).count() >= table.width() - 1) {
        throw table.fault(
            row.line(), "a quote is opened and not closed, which hides the rows after it");
      }
    }
  }
}
