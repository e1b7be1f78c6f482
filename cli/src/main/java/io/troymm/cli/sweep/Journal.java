package io.troymm.cli.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.READ;
import static java.nio.file.StandardOpenOption.WRITE;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.troymm.api.InvalidInputException;
import io.troymm.cli.csv.Csv;
import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.StringWriter;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.zip.CRC32;

/**
 * The finished cases of a sweep, on disk. Thread-safe, and locked against other processes.
 *
 * <p>The first line has the format's version and a digest of the sweep. Each later line is one
 * case: a checksum, the case's number, and its rows as one CSV record. A line that a crash tore
 * fails its checksum, and its case is run again.
 */
final class Journal implements Closeable {
  private static final String MARK = "troy sweep journal ";
  private static final int FORMAT = 1;
  private static final int CHECKSUM_LENGTH = 8;

  private final Path path;
  private final FileChannel channel;
  private final Map<Integer, String> records = new HashMap<>();

  private Journal(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
  }

  /**
   * Opens a journal, new or left by an earlier run of the same sweep.
   *
   * @param sweep all that the rows depend on
   * @param restart whether to drop the cases in it
   */
  static Journal open(Path path, String sweep, boolean restart) throws IOException {
    Journal journal = new Journal(path, FileChannel.open(path, CREATE, READ, WRITE));
    try {
      journal.lock();
      journal.load(MARK + FORMAT + " " + UUID.nameUUIDFromBytes(sweep.getBytes(UTF_8)), restart);
      return journal;
    } catch (IOException | RuntimeException e) {
      journal.close();
      throw e;
    }
  }

  private void lock() throws IOException {
    String busy = path + ": another sweep is writing to it";
    try {
      if (channel.tryLock() == null) {
        throw new InvalidInputException(busy);
      }
    } catch (OverlappingFileLockException e) {
      throw new InvalidInputException(busy, e);
    }
  }

  private void load(String header, boolean restart) throws IOException {
    // Closing this reader would close the channel.
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(Channels.newInputStream(channel), UTF_8));
    String first = Objects.requireNonNullElse(lines.readLine(), "");
    boolean unstarted = channel.size() <= header.length() && header.startsWith(first);
    if (!unstarted && !first.startsWith(MARK)) {
      throw new InvalidInputException(
          path + ": is not a sweep's journal; move it, or change --out");
    }
    if (unstarted || restart) {
      channel.truncate(0);
      append(header);
      return;
    }
    if (!first.equals(header)) {
      throw new InvalidInputException(
          path
              + ": holds the finished cases of a sweep with another model, options or version of"
              + " Troy; run that one again to finish it, change --out, or drop it with --restart");
    }
    for (String line = lines.readLine(); line != null; line = lines.readLine()) {
      String body = line.substring(Math.min(line.length(), CHECKSUM_LENGTH));
      if (line.equals(checksum(body) + body) && !body.isEmpty()) {
        String[] parts = body.split(" ", 3);
        records.put(Integer.valueOf(parts[1]), parts[2]);
      }
    }
    append(""); // Ends a torn line.
  }

  synchronized int size() {
    return records.size();
  }

  synchronized boolean has(int number) {
    return records.containsKey(number);
  }

  /** Adds a finished case. It is on the disk when this returns. */
  synchronized void add(int number, List<Row> rows) throws IOException {
    List<String> fields = new ArrayList<>();
    for (Row row : rows) {
      fields.addAll(List.of(row.solver(), row.reason(), row.warnings()));
      fields.add(Integer.toString(row.figures().size()));
      row.figures().forEach((column, cell) -> fields.addAll(List.of(column, cell)));
    }
    StringWriter text = new StringWriter();
    try (CsvWriter csv = Csv.writer(text)) {
      csv.writeRecord(fields);
    }
    String record = text.toString().stripTrailing();
    String body = " " + number + " " + record;
    append(checksum(body) + body);
    records.put(number, record);
  }

  /** Returns the rows of a finished case. */
  synchronized List<Row> rows(int number) {
    String record = Objects.requireNonNull(records.get(number));
    Iterator<String> fields = CsvReader.builder().ofSingleCsvRecord(record).getFields().iterator();
    List<Row> rows = new ArrayList<>();
    while (fields.hasNext()) {
      Map<String, String> figures = new LinkedHashMap<>();
      rows.add(new Row(fields.next(), fields.next(), fields.next(), figures));
      for (int left = Integer.parseInt(fields.next()); left > 0; left--) {
        figures.put(fields.next(), fields.next());
      }
    }
    return rows;
  }

  /** Removes the journal, once its rows are safe elsewhere. */
  void delete() throws IOException {
    close();
    Files.deleteIfExists(path);
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  private void append(String line) throws IOException {
    ByteBuffer bytes = UTF_8.encode(line + "\n");
    while (bytes.hasRemaining()) {
      channel.write(bytes, channel.size());
    }
    channel.force(false);
  }

  private static String checksum(String text) {
    CRC32 crc = new CRC32();
    crc.update(text.getBytes(UTF_8));
    return HexFormat.of().toHexDigits((int) crc.getValue());
  }
}
