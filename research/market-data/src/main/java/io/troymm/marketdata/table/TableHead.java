package io.troymm.marketdata.table;

import io.troymm.api.internal.FileBytes;
import io.troymm.api.internal.FileKind;
import io.troymm.api.plugin.TableFormat;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The first rows of a part of a file, or the reason why it holds no table. */
final class TableHead implements TableFormat.Sink {
  private static final int HEAD_CHARS = 1 << 17;
  private static final Pattern TAR = Pattern.compile("(?s).{200,257}ustar[\\x00 ]");

  final TablePart part;
  private final RowCursor cursor = new RowCursor();
  private final List<SampledRow> rows = new ArrayList<>();
  private @Nullable CsvDialect dialect;
  private @Nullable String refusal;
  private boolean archive;

  private TableHead(TablePart part) {
    this.part = part;
  }

  static TableHead of(TablePart part) {
    var head = new TableHead(part);
    part.read(head);
    return head;
  }

  List<SampledRow> rows() {
    return rows;
  }

  /** Returns how the part's lines split into cells; null if a format gives the cells. */
  @Nullable CsvDialect dialect() {
    return dialect;
  }

  /** Whether the part is itself an archive or a workbook, in which a table may lie unseen. */
  boolean isArchive() {
    return archive;
  }

  /** Says why there is no table, unless there is one. */
  Optional<String> refusal() {
    if (refusal != null || rows.stream().anyMatch(SampledRow::isData)) {
      return Optional.ofNullable(refusal);
    }
    return Optional.of(
        rows.isEmpty()
            ? "the file is empty"
            : "found no rows of data; expected times and numbers, but the last row seen is "
                + MessageText.list(rows.get(rows.size() - 1).cells()));
  }

  @Override
  public boolean row(List<?> cells) {
    cursor.next(cells);
    if (cursor.width() > 0) {
      rows.add(SampledRow.of(cursor));
    }
    return rows.size() < SampledRow.SAMPLE_SIZE && cursor.line() < Table.MAX_ROWS;
  }

  @Override
  public void text(InputStream bytes) throws IOException {
    String head = start(FileBytes.decode(bytes));
    FileKind kind = TAR.matcher(head).lookingAt() ? FileKind.OTHER_ARCHIVE : FileKind.of(head);
    archive =
        kind == FileKind.ARCHIVE || kind == FileKind.OTHER_ARCHIVE || kind == FileKind.OLD_WORKBOOK;
    refusal = otherKind(kind);
    if (refusal != null || head.isBlank()) {
      return;
    }
    dialect = CsvDialect.detect(head).orElse(null);
    if (dialect != null) {
      rows.addAll(dialect.sample(head));
    } else {
      refusal =
          "found no rows of data; expected times and numbers separated by commas, semicolons, tabs"
              + " or bars, but the file starts "
              + MessageText.quote(head);
    }
  }

  /** Returns the first whole lines. */
  private static String start(Reader reader) throws IOException {
    char[] buffer = new char[HEAD_CHARS];
    int length = 0;
    for (int read = 0; read >= 0 && length < buffer.length; ) {
      read = reader.read(buffer, length, buffer.length - length);
      length += Math.max(read, 0);
    }
    String head = new String(buffer, 0, length);
    int lastBreak = Math.max(head.lastIndexOf('\n'), head.lastIndexOf('\r'));
    return length < buffer.length ? head : head.substring(0, Math.max(lastBreak, 1));
  }

  private @Nullable String otherKind(FileKind kind) {
    if (kind == FileKind.TABLE || kind == FileKind.UNKNOWN) {
      return null;
    }
    boolean packed = part.format() != null;
    String remedy =
        switch (kind) {
          case MODEL ->
              "backtest takes MODEL and then PRICES, and calibrate takes a model as --base";
          case ARCHIVE ->
              packed ? "unpack it first" : "install the plugin for its format, or save it as CSV";
          case OTHER_ARCHIVE -> "unpack it first";
          case OLD_WORKBOOK -> "save it as .xlsx with no password, or as CSV";
          default -> "export the data as CSV";
        };
    return (packed ? "this holds " : "this is ") + kind.description() + "; " + remedy;
  }
}
