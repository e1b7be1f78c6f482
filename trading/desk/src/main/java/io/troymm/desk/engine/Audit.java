package io.troymm.desk.engine;

import static java.util.Objects.requireNonNull;

import io.troymm.api.InvalidInputException;
import io.troymm.api.Rung;
import io.troymm.api.Side;
import io.troymm.dealer.HedgeOrders;
import io.troymm.dealer.Ladder;
import io.troymm.dealer.Status;
import io.troymm.desk.Replay;
import io.troymm.desk.Strategy;
import io.troymm.desk.conditions.Conditions;
import io.troymm.desk.conditions.Repertoire;
import io.troymm.desk.journal.JournalFiles;
import io.troymm.desk.journal.Segment;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Makes each decision of a journal again, and compares it with the record. */
public final class Audit implements Playback.Decisions {
  private static final int DESCRIBED = 5;
  private static final Status[] STATUSES = Status.values();

  private final Replay.Observer observer;
  private final List<String> described = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private long events;
  private long decisions;
  private long mismatches;
  private @Nullable Ladder ladder;
  private @Nullable HedgeOrders orders;

  private Audit(Replay.Observer observer) {
    this.observer = observer;
  }

  /** Replays a segment and those that follow it. */
  public static Replay run(
      Path file, Function<String, Strategy> strategies, Replay.Observer observer)
      throws IOException {
    Audit audit = new Audit(observer);
    Playback previous = audit.play(file, strategies, null);
    long first = previous.start().number();
    String name = requireNonNull(file.getFileName()).toString();
    String suffix = first == 0 ? "" : "." + first;
    // A later segment that was renamed has no successors that could be found.
    if (name.endsWith(suffix)) {
      JournalFiles files =
          new JournalFiles(file.resolveSibling(name.substring(0, name.length() - suffix.length())));
      long last = files.numbers().stream().max(Long::compare).orElse(first);
      for (long number = first + 1; number <= last; number++) {
        previous = audit.play(files.segment(number), strategies, previous);
      }
    }
    return new Replay(
        audit.events,
        audit.decisions,
        audit.mismatches,
        List.copyOf(audit.described),
        List.copyOf(audit.warnings));
  }

  private Playback play(
      Path file, Function<String, Strategy> strategies, @Nullable Playback previous)
      throws IOException {
    Segment segment = Segment.read(file);
    Playback playback = new Playback(segment, strategies);
    if (previous != null) {
      playback.requireNumber(previous.start().number() + 1);
      checkJoin(previous, playback.start(), segment);
    }
    ladder = playback.engine().newLadder();
    orders = playback.engine().newOrders();
    playback.run(this);
    events += playback.events() - playback.start().events();
    if (segment.tornBytes() > 0) {
      warnings.add(file + ": ends in " + segment.tornBytes() + " bytes that are no whole record");
    }
    return playback;
  }

  /** Where the desk ran on, the replayed state must be the one that it saved. */
  private void checkJoin(Playback previous, SegmentStart start, Segment segment) {
    long missing = start.events() - previous.events();
    if (!start.isRestart()
        && !segment.snapshot().equals(ByteBuffer.wrap(start.snapshot(previous.engine())))) {
      mismatch(segment.file() + ": its snapshot is not the state that the replay had reached");
    }
    if (missing != 0) {
      warnings.add(
          segment.file() + ": the " + missing + " events before it are not in the journal");
    }
  }

  @Override
  public void ladder(Engine engine, long time, ByteBuffer record) {
    Ladder made = requireNonNull(ladder);
    if (record.getInt() != made.size()) {
      throw new InvalidInputException("the journal's ladders have other rungs than the model's");
    }
    decisions++;
    engine.quote(time, made);
    String difference = null;
    for (int flow = 0; flow < 2 * made.size(); flow++) {
      Side side = flow % 2 == 0 ? Side.BID : Side.ASK;
      String change = compare(record, made.price(flow / 2, side), made.status(flow / 2, side));
      if (change != null && difference == null) {
        Rung rung = engine.strategy().model().layout().rungs().get(flow / 2);
        String name = side.name().toLowerCase(Locale.ROOT);
        difference = "the " + name + " for " + rung.size() + " in tier " + rung.tier() + change;
      }
    }
    note(time, difference);
    observer.onLadder(decisions, made, engine::report);
  }

  @Override
  public void orders(Engine engine, long time, ByteBuffer record) {
    HedgeOrders made = requireNonNull(orders);
    decisions++;
    engine.hedge(time, made);
    String difference = null;
    for (int i = 0; i < made.size(); i++) {
      boolean hasId = record.getDouble(record.position()) != 0;
      String change = compare(record, made.quantity(i), made.status(i));
      long id = hasId ? record.getLong() : 0;
      if (change == null && id != made.id(i)) {
        change = " had the id " + id + ", and now has " + made.id(i);
      }
      if (change != null && difference == null) {
        difference =
            "the order in " + engine.strategy().model().layout().instruments().get(i) + change;
      }
    }
    note(time, difference);
  }

  @Override
  public void follow(Engine engine, Conditions conditions) {
    Repertoire.Solved solved = engine.repertoire().solve(conditions);
    if (solved.policy().isEmpty()) {
      mismatch("after decision " + decisions + ": " + solved.failure().orElseThrow().getMessage());
    }
    engine.follow(solved);
  }

  /** Reads a number and its status, and describes how they differ from those just made. */
  private static @Nullable String compare(ByteBuffer record, double value, Status status) {
    double recorded = record.getDouble();
    Status was = STATUSES[record.get()];
    return Double.compare(recorded, value) == 0 && was == status
        ? null
        : " was " + recorded + " (" + was + "), and is now " + value + " (" + status + ")";
  }

  private void note(long time, @Nullable String difference) {
    if (difference != null) {
      mismatch(
          "decision " + decisions + " at " + Instant.ofEpochSecond(0, time) + ": " + difference);
    }
  }

  private void mismatch(String description) {
    if (mismatches++ < DESCRIBED) {
      described.add(description);
    }
  }
}
