package io.troymm.marketdata.table;

import io.troymm.api.InvalidInputException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A table in a file, whose format, separator and header have been detected. */
public final class Table {
  /** The index of a column that the file does not have. */
  public static final int ABSENT = -1;

  static final long MAX_ROWS = 50_000_000;

  private final TablePart part;
  private final @Nullable CsvDialect dialect;
  private final TableLayout layout;

  Table(TablePart part, @Nullable CsvDialect dialect, TableLayout layout) {
    this.part = part;
    this.dialect = dialect;
    this.layout = layout;
  }

  /** Shows each row of data that is not blank to the visitor, until it returns false. */
  public void scan(Predicate<RowCursor> visitor) {
    part.read(new TableScan(this, visitor));
  }

  public Path file() {
    return part.file();
  }

  /** Returns how lines split into cells; null if the file's format gives the cells. */
  @Nullable CsvDialect dialect() {
    return dialect;
  }

  /** Says how the table is stored. */
  public String describe() {
    return Stream.concat(
            part.describe().stream(),
            Stream.ofNullable(dialect).map(text -> "separated by " + text.describe()))
        .collect(Collectors.joining(", "));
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
    return new InvalidInputException(file() + ": " + message);
  }

  public InvalidInputException fault(long line, String message) {
    return new InvalidInputException(file() + ":" + line + ": " + message);
  }
}
