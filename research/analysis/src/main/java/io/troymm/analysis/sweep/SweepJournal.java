package io.troymm.analysis.sweep;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.writer.CsvWriter;
import io.troymm.analysis.format.Csv;
import io.troymm.api.InvalidInputException;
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
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * The finished cases of a sweep, on disk. Thread-safe, and locked against other processes.
 *
 * <p>The first line is a {@link JournalHeader}. Each later line is a {@link JournalLine}, which
 * names the version of Troy that computed it, so any later version can go on with the journal and
 * still tell the old rows. A line that a crash tore fails its checksum, and its case is run again.
 *
 * <p>Release 0.1.0 wrote format 1, with its own version inside the digest. Such a journal keeps its
 * header and its lines.
 *
 * <p>A sweep that names no solvers goes on with those that were installed when it began. Every
 * finished case has a row for each of them, so the journal tells which they were.
 */
public final class SweepJournal implements Closeable {
  private final Path path;
  private final FileChannel channel;
  private final String version;
  private final SweepIdentity sweep;
  private final Map<Integer, JournalLine> cases = new TreeMap<>();
  private List<String> solverIds;

  private SweepJournal(Path path, FileChannel channel, SweepIdentity sweep, String version) {
    this.sweep = sweep;
    this.path = path;
    this.version = version;
    this.channel = channel;
    solverIds = sweep.solverIds();
  }

  /**
   * Opens a journal, new or left by an earlier run of the same sweep.
   *
   * @param version the version of Troy that computes the cases to come
   * @param restart whether to drop the cases in it
   */
  public static SweepJournal open(
      Path path, JournalAccess access, SweepIdentity sweep, String version, boolean restart)
      throws IOException {
    SweepJournal journal = new SweepJournal(path, access.open(path), sweep, version);
    try {
      journal.lock();
      journal.load(restart);
      access.restrict(path);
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

  private void load(boolean restart) throws IOException {
    String header = JournalHeader.of(sweep);
    // Closing this reader would close the channel.
    BufferedReader lines =
        new BufferedReader(new InputStreamReader(Channels.newInputStream(channel), UTF_8));
    String first = Objects.requireNonNullElse(lines.readLine(), "");
    boolean unstarted =
        channel.size() <= header.length()
            && JournalHeader.accepted(sweep).keySet().stream()
                .anyMatch(known -> known.startsWith(first));
    if (!unstarted && !first.startsWith(JournalHeader.MARK)) {
      throw new InvalidInputException(
          path + ": is not a sweep's journal; move it, or change --out");
    }
    List<String> rest = unstarted || restart ? List.of() : lines.lines().toList();
    boolean isLater = !unstarted && JournalHeader.isLater(first);
    Optional<JournalLine> finished =
        rest.stream().flatMap(line -> JournalLine.parse(line, "").stream()).findFirst();
    // With no finished case, a journal cannot tell its solvers, and has nothing to lose.
    if (unstarted || restart || (sweep.takesInstalled() && finished.isEmpty() && !isLater)) {
      channel.truncate(0);
      append(header);
      return;
    }
    SweepIdentity begun =
        sweep.takesInstalled() && !isLater
            ? sweep.withSolvers(solversOf(finished.orElseThrow()))
            : sweep;
    String impliedVersion = JournalHeader.accepted(begun).get(first);
    if (impliedVersion == null) {
      throw new InvalidInputException(path + ": " + JournalHeader.mismatch(first));
    }
    requireInstalled(begun.solverIds());
    solverIds = begun.solverIds();
    for (String line : rest) {
      JournalLine.parse(line, impliedVersion).ifPresent(read -> cases.put(read.number(), read));
    }
    append(""); // Ends a torn line.
  }

  private static List<String> solversOf(JournalLine line) {
    return rows(line).stream().map(SweepRow::solver).toList();
  }

  private void requireInstalled(List<String> ids) {
    for (String id : ids) {
      if (!sweep.solverIds().contains(id)) {
        throw new InvalidInputException(
            (path + ": was begun with the solver " + id + ", which is not installed; install it,")
                + " change --out, or drop the journal with --restart");
      }
    }
  }

  /** Returns the solvers that have a row in every case. */
  public List<String> solverIds() {
    return solverIds;
  }

  /**
   * Returns a warning for each other version of Troy that computed some of the cases, and for each
   * solver that was installed after the sweep began.
   */
  public synchronized List<String> warnings() {
    Map<String, List<Integer>> byVersion = new LinkedHashMap<>();
    for (JournalLine line : cases.values()) {
      if (!line.version().equals(version)) {
        byVersion.computeIfAbsent(line.version(), key -> new ArrayList<>()).add(line.number());
      }
    }
    List<String> warnings = new ArrayList<>();
    byVersion.forEach((other, numbers) -> warnings.add(warning(other, numbers)));
    for (String id : sweep.solverIds()) {
      if (!solverIds.contains(id)) {
        warnings.add(
            id + " is left out, because the sweep was begun without it; --restart takes it");
      }
    }
    return warnings;
  }

  private String warning(String other, List<Integer> numbers) {
    return ("the rows of " + (numbers.size() == 1 ? "case " : "cases ") + ranges(numbers))
        + (" come from another version of Troy (" + (other.isEmpty() ? "an earlier one" : other))
        + ("; this is " + version + ") and are kept; --restart computes them again");
  }

  /** Writes rising numbers like 1-3, 5. */
  private static String ranges(List<Integer> numbers) {
    StringJoiner text = new StringJoiner(", ");
    int start = 0;
    for (int end = 1; end <= numbers.size(); end++) {
      if (end == numbers.size() || numbers.get(end) != numbers.get(end - 1) + 1) {
        text.add(numbers.get(start) + (end - start > 1 ? "-" + numbers.get(end - 1) : ""));
        start = end;
      }
    }
    return text.toString();
  }

  /** Returns the number of finished cases. */
  public synchronized int size() {
    return cases.size();
  }

  synchronized boolean has(int number) {
    return cases.containsKey(number);
  }

  /** Adds a finished case. It is on the disk when this returns. */
  synchronized void add(int number, List<SweepRow> rows) throws IOException {
    List<String> fields = new ArrayList<>();
    for (SweepRow row : rows) {
      fields.addAll(List.of(row.solver(), row.reason(), row.warnings()));
      fields.add(Integer.toString(row.figures().size()));
      row.figures().forEach((column, cell) -> fields.addAll(List.of(column, cell)));
    }
    StringWriter text = new StringWriter();
    try (CsvWriter csv = Csv.writer(text)) {
      csv.writeRecord(fields);
    }
    JournalLine line = new JournalLine(version, number, text.toString().stripTrailing());
    append(line.text());
    cases.put(number, line);
  }

  /** Returns the rows of a finished case. */
  synchronized List<SweepRow> rows(int number) {
    return rows(Objects.requireNonNull(cases.get(number)));
  }

  private static List<SweepRow> rows(JournalLine line) {
    Iterator<String> fields =
        CsvReader.builder().ofSingleCsvRecord(line.rows()).getFields().iterator();
    List<SweepRow> rows = new ArrayList<>();
    while (fields.hasNext()) {
      Map<String, String> figures = new LinkedHashMap<>();
      rows.add(new SweepRow(fields.next(), fields.next(), fields.next(), figures));
      for (int left = Integer.parseInt(fields.next()); left > 0; left--) {
        figures.put(fields.next(), fields.next());
      }
    }
    return rows;
  }

  /** Removes the journal, once its rows are safe elsewhere. */
  public void delete() throws IOException {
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
}
