package io.troymm.format.xlsx.internal;

import io.troymm.api.plugin.TableFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.ExcelReaderException;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;

/** An Excel workbook. Each sheet is a part. */
public final class XlsxFormat implements TableFormat {
  @Override
  public String id() {
    return "xlsx";
  }

  @Override
  public String description() {
    return "An Excel workbook (.xlsx, .xlsm); --part picks one of several sheets.";
  }

  @Override
  public boolean recognises(Path file, byte[] head) {
    return head.length > 2 && head[0] == 'P' && head[1] == 'K' && WorkbookArchive.isOne(file);
  }

  @Override
  public List<String> parts(Path file) throws IOException {
    WorkbookArchive.verify(file);
    try (ReadableWorkbook workbook = open(file)) {
      return workbook.getSheets().map(Sheet::getName).toList();
    } catch (ExcelReaderException e) {
      throw notUnderstood(e);
    }
  }

  @Override
  public void read(Path file, String part, Sink sink) throws IOException {
    var values = new CellValues(WorkbookArchive.countsFrom1904(file));
    try (ReadableWorkbook workbook = open(file);
        Stream<Row> sheet = workbook.findSheet(part).orElseThrow().openStream()) {
      int given = 0;
      boolean wanted = true;
      for (Iterator<Row> rows = sheet.iterator(); wanted && rows.hasNext(); ) {
        Row row = rows.next();
        // Blank rows are given too, so that a line in a message is the row that Excel shows.
        while (wanted && ++given < row.getRowNum()) {
          wanted = sink.row(List.of());
        }
        wanted = wanted && sink.row(row.stream().map(values::of).toList());
      }
    } catch (ExcelReaderException | IllegalStateException e) {
      throw notUnderstood(e);
    }
  }

  private static ReadableWorkbook open(Path file) throws IOException {
    return new ReadableWorkbook(
        file.toFile(),
        new ReadingOptions(/* withCellFormat= */ true, /* cellInErrorIfParseError= */ true));
  }

  private static IOException notUnderstood(RuntimeException e) {
    return new IOException(
        "the workbook is damaged or not in Excel's usual form (%s); save it again as .xlsx or as CSV"
            .formatted(e.getMessage()),
        e);
  }
}
