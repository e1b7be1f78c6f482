package io.troymm.marketdata.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.troymm.api.plugin.TableFormat;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** Text files in a zip archive. Each is a part. */
public final class ZipFormat implements TableFormat {
  private static final Pattern SIGNATURE = Pattern.compile("PK(\\x03\\x04|\\x05\\x06)");

  /** Folders, and the hidden files that desktops add. */
  private static final Pattern CLUTTER = Pattern.compile(".*/|__MACOSX/.*|(.*/)?\\.[^/]*");

  @Override
  public String id() {
    return "zip";
  }

  @Override
  public String description() {
    return "A text file in a zip archive (.zip); --part picks one of several.";
  }

  @Override
  public boolean recognises(Path file, byte[] head) {
    return SIGNATURE.matcher(new String(head, ISO_8859_1)).lookingAt();
  }

  @Override
  public List<String> parts(Path file) throws IOException {
    try (ZipFile archive = open(file)) {
      if (archive.getEntry("xl/workbook.xml") != null) {
        throw new IOException("it is a workbook; install troy-format-xlsx, or save it as CSV");
      }
      if (archive.getEntry("[Content_Types].xml") != null || archive.getEntry("mimetype") != null) {
        throw new IOException("it is an office document, such as .ods or .xlsb; save it as CSV");
      }
      return archive.stream()
          .map(ZipEntry::getName)
          .filter(CLUTTER.asMatchPredicate().negate())
          .toList();
    }
  }

  @Override
  public void read(Path file, String part, Sink sink) throws IOException {
    try (ZipFile archive = open(file);
        InputStream text = checked(archive, archive.getEntry(part))) {
      sink.text(text);
    } catch (ZipException | EOFException e) {
      throw new IOException("it is damaged (" + e.getMessage() + "); fetch it again", e);
    }
  }

  /** Names that are not marked as UTF-8 are read in a charset in which any bytes are text. */
  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile(), ISO_8859_1);
    } catch (ZipException | EOFException e) {
      String cause = String.valueOf(e.getMessage());
      throw new IOException(
          cause.contains("encrypted")
              ? "it has a password; unpack it first"
              : cause.contains("compression method")
                  ? "it is compressed by another method than deflate; unpack it first"
                  : "the archive or workbook is cut short or damaged; fetch it again",
          e);
    }
  }

  /** {@link ZipFile} does not compare checksums, and would let a damaged digit pass. */
  private static InputStream checked(ZipFile archive, ZipEntry entry) throws IOException {
    return new CheckedInputStream(archive.getInputStream(entry), new CRC32()) {
      @Override
      public int read(byte[] buffer, int offset, int length) throws IOException {
        int read = super.read(buffer, offset, length);
        if (read < 0 && getChecksum().getValue() != entry.getCrc()) {
          throw new ZipException("wrong checksum");
        }
        return read;
      }
    };
  }
}
