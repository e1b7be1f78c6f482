package io.troymm.marketdata.table;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.RecordType;
import java.util.ArrayList;
import java.util.List;

/** The record under the reader's cursor. It is reused, so that a long file makes no garbage. */
public final class RowCursor extends CsvCallbackHandler<RowCursor> {
  /** Cells past this many are ignored, which bounds the memory that one line can take. */
  private static final int MAX_CELLS = 4096;

  private final List<StringBuilder> cells = new ArrayList<>();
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
