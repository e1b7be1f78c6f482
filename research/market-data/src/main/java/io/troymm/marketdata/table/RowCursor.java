package io.troymm.marketdata.table;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import io.troymm.marketdata.DecimalMark;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.TemporalAccessor;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The record under the reader's cursor. It is reused, so that a long file makes no garbage. */
public final class RowCursor extends CsvCallbackHandler<RowCursor> {
  /** Cells past this many are ignored, which bounds the memory that one line can take. */
  private static final int MAX_CELLS = 4096;

  private final List<StringBuilder> cells = new ArrayList<>();

  /** The cells that a format gave as numbers, which no decimal mark may change; else NaN. */
  private double[] numbers = new double[0];

  /** The cells as a format gave them; empty for text. */
  private List<?> given = List.of();

  private int size;
  private int width;
  private long line;

  /** Returns the line on which the record starts, from 1. */
  public long line() {
    return line;
  }

  /** Returns the number of cells up to the last that is not blank. */
  public int width() {
    return width;
  }

  /** Returns a cell without the space around it; empty past the end of the row. */
  public CharSequence cell(int column) {
    return column < width ? cells.get(column) : "";
  }

  /** Returns a cell that is read as a time. A format may know which day a number stands for. */
  public CharSequence time(int column) {
    return column < given.size()
            && given.get(column) instanceof Number number
            && number instanceof TemporalAccessor time
        ? spell(LocalDateTime.from(time))
        : cell(column);
  }

  /** Returns a cell's number, or NaN if it holds none. */
  public double number(int column, DecimalMark mark) {
    return column < Math.min(width, numbers.length) && Double.isFinite(numbers[column])
        ? numbers[column]
        : NumberParser.parse(cell(column), mark);
  }

  /** Moves to the next row of a format that gives cells and not text. */
  void next(List<?> values) {
    beginRecord(line + 1);
    given = values;
    int count = Math.min(values.size(), MAX_CELLS);
    if (numbers.length < count) {
      numbers = new double[count];
    }
    for (int column = 0; column < count; column++) {
      Object value = values.get(column);
      String text = spell(value);
      numbers[column] =
          value instanceof Number ? NumberParser.parse(text, DecimalMark.POINT) : Double.NaN;
      addField(text.toCharArray(), 0, text.length(), false);
    }
  }

  private static String spell(@Nullable Object value) {
    if (value instanceof LocalDateTime time && time.toLocalTime().equals(LocalTime.MIDNIGHT)) {
      // Workbooks and data frames keep a date as its midnight, when its close was not yet known.
      return time.toLocalDate().toString();
    }
    if (value instanceof BigDecimal decimal) {
      return Math.abs(decimal.scale()) < 40 ? decimal.toPlainString() : decimal.toString();
    }
    String text = Objects.toString(value, "");
    // A count since the epoch is no time in scientific notation, nor a compact date with ".0".
    if (value instanceof Double || value instanceof Float) {
      return text.contains("E") || text.endsWith(".0")
          ? spell(new BigDecimal(text).stripTrailingZeros())
          : text;
    }
    return text;
  }

  /** Returns a copy of the cells that outlives the cursor. */
  List<String> copy() {
    return cells.subList(0, width).stream().map(StringBuilder::toString).toList();
  }

  @Override
  protected void beginRecord(long startingLine) {
    line = startingLine;
    size = 0;
    width = 0;
  }

  @Override
  protected void addField(char[] buffer, int offset, int length, boolean quoted) {
    if (size == MAX_CELLS) {
      return;
    }
    int start = offset;
    int end = offset + length;
    while (start < end && isSpace(buffer[start])) {
      start++;
    }
    while (start < end && isSpace(buffer[end - 1])) {
      end--;
    }
    if (size == cells.size()) {
      cells.add(new StringBuilder());
    }
    StringBuilder cell = cells.get(size++);
    cell.setLength(0);
    cell.append(buffer, start, end - start);
    if (start < end) {
      width = size;
    }
  }

  /** A byte-order mark counts as space: files joined end to end carry one in the middle. */
  private static boolean isSpace(char c) {
    return c <= ' ' || (c > 127 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
  }

  @Override
  protected void setComment(char[] buffer, int offset, int length) {
    throw new IllegalStateException("comments are not enabled");
  }

  @Override
  protected void setEmpty() {
    width = 0;
  }

  @Override
  protected RecordType getRecordType() {
    return width == 0 ? RecordType.EMPTY : RecordType.DATA;
  }

  @Override
  protected int getFieldCount() {
    return size;
  }

  @Override
  protected RowCursor buildRecord() {
    return this;
  }
}
