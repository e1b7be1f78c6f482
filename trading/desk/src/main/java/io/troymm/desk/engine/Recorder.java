package io.troymm.desk.engine;

import io.troymm.dealer.HedgeOrders;
import io.troymm.dealer.Ladder;
import io.troymm.desk.Strategy;
import io.troymm.desk.book.Fill;
import io.troymm.desk.conditions.Conditions;
import io.troymm.desk.journal.JournalLock;
import io.troymm.desk.journal.JournalWriter;
import io.troymm.desk.limits.Limits;
import java.io.IOException;

/**
 * Writes each event as a {@linkplain Records record} once the engine has taken it, and halts the
 * engine if it cannot. Prices and ladders wait in a buffer for {@link #drain}; whatever changes the
 * book or the mode goes to the operating system at once.
 */
public interface Recorder {
  /** Returns a recorder that keeps nothing. */
  static Recorder none() {
    return new Recorder() {};
  }

  /** Starts a new segment with an engine's state, after some earlier events. */
  static Recorder start(
      JournalWriter writer,
      JournalLock lock,
      Engine engine,
      long events,
      long segmentBytes,
      boolean syncsTrades)
      throws IOException {
    return new JournalRecorder(writer, lock, engine, events, segmentBytes, syncsTrades).start();
  }

  /** Returns whether anything is kept. */
  default boolean isOn() {
    return false;
  }

  /** Comes before each event: starts a new segment if one is due, and halts on a failure. */
  default void prepare() {}

  /** Halts the engine if the journal has failed. */
  default void haltOnFailure() {}

  /** Starts a new segment if the journal has failed, or throws. */
  default void repair() {}

  /** Records a price. */
  default void price(long time, int instrument, double bid, double ask) {}

  /** Records a ladder. */
  default void quote(long time, Ladder ladder) {}

  /** Records orders, and returns whether they may be sent. */
  default boolean hedge(long time, HedgeOrders orders) {
    return true;
  }

  /** Records a fill. */
  default void fill(Fill fill) {}

  /** Records the end of an order. */
  default void orderEnd(long id) {}

  /** Records a command. */
  default void command(Command command, int instrument, double value) {}

  /** Records the end of the horizon. */
  default void horizonEnd(long time) {}

  /** Records the engine's mode. */
  default void mode() {}

  /** Records a swap. */
  default void swap(Strategy strategy, Limits limits) {}

  /** Records that the policy for some conditions is in force. */
  default void follow(Conditions conditions) {}

  /** Writes out what is waiting, and perhaps waits for the disk. For any thread. */
  default void drain(boolean syncs) {}

  /** Puts everything on disk, and releases the journal. */
  default void close() {}
}
