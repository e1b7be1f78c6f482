package io.troymm.marketdata.table;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import io.troymm.api.InvalidInputException;
import io.troymm.api.TextFiles;
import io.troymm.api.internal.FileKind;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** A delimited text file whose encoding, separator and header have been detected. */
public final class DelimitedTable {
  /** The index of a column that the file does not have. */
  public static final int ABSENT = -1;

  private static final long MAX_BYTES = 8L << 30;
  private static final long MAX_ROWS = 50_000_000;
  private static final int HEAD_CHARS = 1 << 17;

  private final Path file;
  private final CsvDialect dialect;
  private final TableLayout layout;

  private DelimitedTable(Path file, CsvDialect dialect, TableLayout layout) {
    this.file = file;
    this.dialect = dialect;
    this.layout = layout;
  }

  /** Looks at the head of a file, helped by the column keys that the caller expects. */
  public static DelimitedTable open(Path file, Set<String> vocabulary) {
    String head = head(file);
    if (head.isBlank()) {
      throw new InvalidInputException(file + ": the file is empty");
    }
    CsvDialect dialect =
        CsvDialect.detect(head)
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        file
                            + ": found no rows of data; expected times and numbers separated by"
                            + " commas, semicolons, tabs or bars, but the file starts "
                            + MessageText.quote(head)));
    return new DelimitedTable(file, dialect, TableLayout.detect(dialect.sample(head), vocabulary));
  }

  private static String head(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InvalidInputException(file + ": expected a file, not a folder or a pipe");
    }
    try (Reader reader = TextFiles.open(file)) {
      if (Files.size(file) > MAX_BYTES) {
        throw new InvalidInputException(file + ": the file is over the limit of 8 GiB; split it");
      }
      char[] buffer = new char[HEAD_CHARS];
      int length = 0;
      for (int read = 0; read >= 0 && length < buffer.length; ) {
        read = reader.read(buffer, length, buffer.length - length);
        length += Math.max(read, 0);
      }
      String head = new String(buffer, 0, length);
      refuseOtherKinds(file, FileKind.of(head));
      int lastBreak = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
      return length < buffer.length ? head : head.substring(0, Math.max(lastBreak, 1));
    } catch (IOException e) {
      throw new InvalidInputException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }

  private static void refuseOtherKinds(Path file, FileKind kind) {
    if (kind == FileKind.TABLE || kind == FileKind.UNKNOWN) {
      return;
    }
    String remedy =
        switch (kind) {
          case MODEL ->
              "backtest takes MODEL and then PRICES, and calibrate takes a model as --base";
          case ARCHIVE -> "unpack it or save it as CSV";
          default -> "export the data as CSV";
        };
    throw new InvalidInputException(file + ": this is " + kind.description() + "; " + remedy);
  }

  /** Shows each row of data that is not blank to the visitor, until it returns false. */
  public void scan(Predicate<RowCursor> visitor) {
    long rows = 0;
    long line = 0;
    try (CsvReader<RowCursor> reader = dialect.open(TextFiles.open(file))) {
      for (RowCursor row : reader) {
        line = row.line();
        if (line < layout.firstLine()) {
          continue;
        }
        if (++rows > MAX_ROWS) {
          throw fault("more than " + MessageText.count(MAX_ROWS, "row") + "; split the file");
        }
        refuseSwallowedRows(row);
        if (!visitor.test(row)) {
          return;
        }
      }
    } catch (CsvParseException e) {
      throw new InvalidInputException(
          file + ": a row after line " + line + " does not end; look for an unclosed quote", e);
    } catch (IOException | UncheckedIOException e) {
      throw new InvalidInputException(file + ": cannot be read: " + e.getMessage(), e);
    }
  }

  /** A stray quote makes one cell of all the rows up to the next quote. */
  private void refuseSwallowedRows(RowCursor row) {
    for (int column = 0; column < row.width(); column++) {
      CharSequence cell = row.cell(column);
      if (cell.length() > 32
          && cell.chars().anyMatch(c -> c == '\n' || c == '\r')
          && cell.chars().filter(c -> c == dialect.separator()).count() >= width() - 1) {
        throw fault(row.line(), "a quote is opened and not closed, which hides the rows after it");
      }
    }
  }

  public Path file() {
    return file;
  }

  public CsvDialect dialect() {
    return dialect;
  }

  public TableLayout layout() {
    return layout;
  }

  public int width() {
    return layout.width();
  }

  public boolean hasHeader() {
    return !layout.names().isEmpty();
  }

  public List<Integer> columns() {
    return IntStream.range(0, width()).boxed().toList();
  }

  /** Returns a column's name as written, or its number from 1 if it has none. */
  public String name(int column) {
    String name = hasHeader() ? layout.names().get(column) : "";
    return name.isEmpty() ? String.valueOf(column + 1) : name;
  }

  public String names(List<Integer> columns) {
    return MessageText.list(columns.stream().map(this::name).toList());
  }

  public String key(int column) {
    return TableLayout.key(name(column));
  }

  /**
   * Returns the first column with the first of the keys that the header has, or {@link #ABSENT}.
   */
  public int find(List<String> keys) {
    return keys.stream()
        .flatMap(key -> columns().stream().filter(column -> key(column).equals(key)))
        .findFirst()
        .orElse(ABSENT);
  }

  /** Returns the columns that a user means by a name, or by a number from 1. */
  public List<Integer> named(String choice) {
    List<Predicate<Integer>> readings =
        List.of(
            column -> name(column).equalsIgnoreCase(choice.strip()),
            column -> key(column).equals(TableLayout.key(choice)),
            column -> String.valueOf(column + 1).equals(choice));
    return readings.stream()
        .map(reading -> columns().stream().filter(reading).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** Returns a column's cells in the first rows, without those that say they have no value. */
  public List<String> sample(int column) {
    return layout.sample().stream()
        .map(line -> line.cell(column))
        .filter(cell -> !NumberParser.isMissing(cell))
        .toList();
  }

  /** Whether a column has values in the first rows, and more than half of them pass the test. */
  public boolean mostly(int column, Predicate<String> test) {
    List<String> cells = sample(column);
    return 2 * cells.stream().filter(test).count() > cells.size();
  }

  public InvalidInputException fault(String message) {
    return new InvalidInputException(file + ": " + message);
  }

  public InvalidInputException fault(long line, String message) {
    return new InvalidInputException(file + ":" + line + ": " + message);
  }
}
