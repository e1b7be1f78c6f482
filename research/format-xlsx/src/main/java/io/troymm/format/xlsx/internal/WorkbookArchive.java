package io.troymm.format.xlsx.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.Collections;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** What fastexcel does not check in a workbook's zip archive. */
final class WorkbookArchive {
  private static final String WORKBOOK = "xl/workbook.xml";
  private static final long MAX_SHEET_BYTES = 8L << 30;

  /** Sheets are streamed, but styles and the strings that cells share are held in memory. */
  private static final long MAX_HELD_BYTES = 256L << 20;

  private static final Pattern HELD = Pattern.compile("(?!xl/worksheets/).*\\.(xml|rels)");
  private static final Pattern FROM_1904 = Pattern.compile("date1904\\s*=\\s*[\"'](1|true)");

  private WorkbookArchive() {}

  /** Whether a file is a sound zip archive with a workbook in it. */
  static boolean isOne(Path file) {
    try (ZipFile archive = open(file)) {
      return archive.getEntry(WORKBOOK) != null;
    } catch (IOException unsound) {
      // The zip format then claims the file, and names the fault.
      return false;
    }
  }

  /** Unpacks everything once, to refuse what is damaged or too large before it takes memory. */
  static void verify(Path file) throws IOException {
    long total = 0;
    try (ZipFile archive = open(file)) {
      for (ZipEntry entry : Collections.list(archive.entries())) {
        total += entry.getSize();
        if (total > MAX_SHEET_BYTES) {
          throw new IOException("it unpacks to more than the limit of 8 GiB; split it");
        }
        if (entry.getSize() > MAX_HELD_BYTES
            && HELD.matcher(entry.getName()).matches()
            && !entry.getName().endsWith("calcChain.xml")) {
          throw new IOException(
              entry.getName() + " unpacks to more than the limit of 256 MiB; save it as CSV");
        }
        verify(archive, entry);
      }
    } catch (ZipException | EOFException e) {
      throw new IOException("the workbook is damaged (" + e.getMessage() + "); fetch it again", e);
    }
  }

  private static void verify(ZipFile archive, ZipEntry entry) throws IOException {
    var checksum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    long left = entry.getSize();
    try (InputStream bytes = archive.getInputStream(entry)) {
      for (int read = 0; read >= 0 && left >= 0; read = bytes.read(buffer)) {
        checksum.update(buffer, 0, read);
        left -= read;
      }
    }
    if (left != 0 || checksum.getValue() != entry.getCrc()) {
      throw new ZipException("wrong size or checksum of " + entry.getName());
    }
  }

  /** Whether serial 0 is 1 January 1904. Excel writes the flag as 1, which fastexcel misses. */
  static boolean countsFrom1904(Path file) throws IOException {
    try (ZipFile archive = open(file);
        InputStream xml = archive.getInputStream(archive.getEntry(WORKBOOK))) {
      return FROM_1904.matcher(new String(xml.readNBytes(1 << 16), ISO_8859_1)).find();
    }
  }

  private static ZipFile open(Path file) throws IOException {
    return new ZipFile(file.toFile(), ISO_8859_1);
  }
}
