package io.troymm.desk;

import io.troymm.api.InvalidInputException;
import io.troymm.desk.engine.Engine;
import io.troymm.desk.engine.Playback;
import io.troymm.desk.engine.Recorder;
import io.troymm.desk.journal.JournalFiles;
import io.troymm.desk.journal.JournalLock;
import io.troymm.desk.journal.JournalWriter;
import io.troymm.desk.journal.Segment;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says how a {@link Desk} keeps its records. Its guards and limits come from its model.
 *
 * @since 0.2.0
 */
public final class DeskBuilder {
  private static final long LEAST_SEGMENT_BYTES = 1 << 12;

  private final Strategy strategy;
  private @Nullable Path journal;
  private long segmentBytes = 1 << 26;
  private boolean syncsTrades;
  private boolean replaces;
  private boolean logs = true;
  private boolean solvesInline;

  DeskBuilder(Strategy strategy) {
    this.strategy = strategy;
  }

  /** Keeps a journal in a file and its numbered successors, and goes on from one that is there. */
  public DeskBuilder journal(Path file) {
    journal = file;
    replaces = false;
    return this;
  }

  /** Keeps a journal, and first deletes one that is there. This is for tests, not for trading. */
  public DeskBuilder newJournal(Path file) {
    journal = file;
    replaces = true;
    return this;
  }

  /** Sets the bytes of records after which the journal starts a new file; by default 64 MiB. */
  public DeskBuilder segmentBytes(long bytes) {
    if (bytes < LEAST_SEGMENT_BYTES || bytes > Segment.MAX_BYTES) {
      throw new InvalidInputException(
          "segmentBytes",
          "is " + bytes + "; it must be from " + LEAST_SEGMENT_BYTES + " to " + Segment.MAX_BYTES);
    }
    segmentBytes = bytes;
    return this;
  }

  /** Makes every fill, order and command wait for the disk, so that it outlives a power cut. */
  public DeskBuilder syncEachTrade() {
    syncsTrades = true;
    return this;
  }

  /** Logs no change of status. */
  public DeskBuilder quiet() {
    logs = false;
    return this;
  }

  /**
   * Solves for new conditions within the call that finds the need, and not on another thread. That
   * delays the call, but makes a simulation repeatable.
   */
  public DeskBuilder solveInline() {
    solvesInline = true;
    return this;
  }

  /**
   * Returns the desk, which quotes once its first prices are confirmed.
   *
   * @throws InvalidInputException if the policy does not fit the model; or if the journal is in
   *     use, damaged, or of other instruments
   * @throws UncheckedIOException if the journal cannot be read or written
   */
  public Desk open() {
    Engine fresh = new Engine(strategy);
    if (journal == null) {
      return new Desk(fresh, Recorder.none(), Optional.empty(), logs, solvesInline);
    }
    JournalFiles files = new JournalFiles(journal);
    try {
      JournalLock lock = JournalLock.take(files);
      try {
        return open(files, lock, fresh);
      } catch (IOException | RuntimeException e) {
        try (lock) {
          throw e;
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(journal + ": the journal cannot be opened: " + e, e);
    }
  }

  private Desk open(JournalFiles files, JournalLock lock, Engine fresh) throws IOException {
    if (replaces) {
      files.delete();
    }
    List<Long> numbers = files.numbers();
    if (numbers.isEmpty()) {
      JournalWriter writer = new JournalWriter(files, 0);
      Recorder recorder = Recorder.start(writer, lock, fresh, 0, segmentBytes, syncsTrades);
      return new Desk(fresh, recorder, Optional.empty(), logs, solvesInline);
    }
    long last = numbers.get(numbers.size() - 1);
    Segment segment = Segment.read(files.segment(last));
    Playback playback = Playback.recover(segment, last, strategy);
    Engine engine = playback.engine();
    ResumePoint point = engine.resumePoint(segment.tornBytes());
    engine.restart(strategy);
    JournalWriter writer = new JournalWriter(files, last + 1);
    Recorder recorder =
        Recorder.start(writer, lock, engine, playback.events(), segmentBytes, syncsTrades);
    return new Desk(engine, recorder, Optional.of(point), logs, solvesInline);
  }
}
