package io.troymm.marketdata.table;

import io.troymm.api.InvalidInputException;
import io.troymm.api.internal.FileBytes;
import io.troymm.api.internal.Printable;
import io.troymm.api.plugin.TableFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;

/**
 * A part of a file that may hold a table: the whole file, a sheet, or a file in an archive.
 *
 * @param format what takes the table out of the file; null for plain text
 * @param name the part's name; empty for the whole file
 */
record TablePart(Path file, @Nullable TableFormat format, String name) {
  private static final int HEAD_BYTES = 512;

  /** Other formats are built on these, as a workbook is on zip, and take precedence. */
  private static final List<String> CONTAINERS = List.of("gzip", "zip");

  /**
   * Returns the parts of a file.
   *
   * @param formats the formats to try; null for those on the module path and the class path
   */
  static List<TablePart> of(Path file, @Nullable List<TableFormat> formats) {
    byte[] head = head(file);
    List<TableFormat> claims =
        (formats == null ? installed() : formats)
            .stream().filter(format -> recognises(format, file, head)).toList();
    List<TableFormat> specific =
        claims.stream().filter(format -> !CONTAINERS.contains(format.id())).toList();
    if (specific.size() > 1) {
      throw new InvalidInputException(
          "%s: the formats %s all claim it; remove the plugins that are wrong"
              .formatted(file, MessageText.list(specific.stream().map(TableFormat::id).toList())));
    }
    if (claims.isEmpty()) {
      return List.of(new TablePart(file, null, ""));
    }
    TableFormat format = (specific.isEmpty() ? claims : specific).get(0);
    try {
      return format.parts(file).stream().map(name -> new TablePart(file, format, name)).toList();
    } catch (IOException | RuntimeException | LinkageError e) {
      throw new TablePart(file, format, "").unreadable(e);
    }
  }

  private static List<TableFormat> installed() {
    return ServiceLoader.load(TableFormat.class, TablePart.class.getClassLoader()).stream()
        .map(ServiceLoader.Provider::get)
        .toList();
  }

  private static byte[] head(Path file) {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new InvalidInputException(file + ": expected a file, not a folder or a pipe");
    }
    try (InputStream bytes = FileBytes.open(file)) {
      if (Files.size(file) > LimitedStream.MAX_BYTES) {
        throw new InvalidInputException(file + ": the file is over the limit of 8 GiB; split it");
      }
      return bytes.readNBytes(HEAD_BYTES);
    } catch (IOException e) {
      throw new TablePart(file, null, "").unreadable(e);
    }
  }

  private static boolean recognises(TableFormat format, Path file, byte[] head) {
    try {
      return format.recognises(file, head.clone());
    } catch (IOException | RuntimeException | LinkageError e) {
      throw new TablePart(file, format, "").unreadable(e);
    }
  }

  /** Gives the part to a sink. Whatever goes wrong in a format is the fault of the input. */
  void read(TableFormat.Sink sink) {
    try {
      if (format != null) {
        format.read(file, name, sink);
      } else {
        try (InputStream bytes = FileBytes.open(file)) {
          sink.text(bytes);
        }
      }
    } catch (InvalidInputException e) {
      throw String.valueOf(e.getMessage()).startsWith(file.toString()) ? e : unreadable(e);
    } catch (IOException | RuntimeException | LinkageError e) {
      throw unreadable(e);
    }
  }

  private InvalidInputException unreadable(Throwable failure) {
    boolean explains = failure instanceof IOException || failure instanceof InvalidInputException;
    String cause = Objects.toString(explains ? failure.getMessage() : null, failure.toString());
    return new InvalidInputException(
        file
            + ": cannot be read"
            + (format == null ? "" : " as " + format.id())
            + ": "
            + Printable.of(cause),
        failure);
  }

  /** Names the format and the part, unless the file is plain text. */
  Optional<String> describe() {
    return Optional.ofNullable(format)
        .map(known -> known.id() + (name.isEmpty() ? "" : ", part " + MessageText.quote(name)));
  }
}
