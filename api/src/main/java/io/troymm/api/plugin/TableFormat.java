package io.troymm.api.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;

/**
 * A kind of file that holds a table, such as prices or a log of quotes.
 *
 * <p>A format only takes the table out of the file. Troy then finds the header, the times and the
 * prices in it, by the same rules as in a CSV file. A format is immutable and thread-safe. What it
 * throws is shown to the user after the file's name, so the message should give the cause.
 *
 * @since 0.2.0
 */
public interface TableFormat extends Plugin<TableFormat> {
  /**
   * Returns whether a file is of this format. Judge by content where the format has a signature.
   *
   * @param head the file's first 512 bytes, or all of a shorter file
   */
  boolean recognises(Path file, byte[] head) throws IOException;

  /**
   * Returns the names of the parts that may each hold a table, such as a workbook's sheets. By
   * default a file is one part, with an empty name.
   */
  default List<String> parts(Path file) throws IOException {
    return List.of("");
  }

  /**
   * Gives one of the {@link #parts} to a sink, either row by row or as text. Troy reads the start
   * of a table several times before it reads the whole, so do not load more than is asked for.
   */
  void read(Path file, String part, Sink sink) throws IOException;

  /** A format has no parameters. */
  @Override
  default List<Parameter> parameters() {
    return List.of();
  }

  /** A format is its own product. */
  @Override
  default TableFormat create(Parameters values) {
    return this;
  }

  /**
   * Takes a table from a format. Only Troy implements it.
   *
   * @since 0.2.0
   */
  interface Sink {
    /**
     * Takes the next row, which may be the header, and returns whether more are wanted. The list
     * may be reused for the next row.
     *
     * @param cells each a {@link Number}, a {@link java.time.Instant}, a {@link
     *     java.time.LocalDateTime}, a {@link java.time.LocalDate}, a {@link java.time.LocalTime},
     *     text to be read as in a CSV file, or null for no value. A number that is also a {@link
     *     java.time.temporal.TemporalAccessor} is that date and time in a column of times.
     */
    boolean row(List<?> cells);

    /** Takes the whole table as the bytes of a CSV file, and leaves the stream open. */
    void text(InputStream bytes) throws IOException;
  }
}
