package io.troymm.desk.engine;

import static java.util.Objects.requireNonNull;

import io.troymm.api.Side;
import io.troymm.dealer.HedgeOrders;
import io.troymm.dealer.Ladder;
import io.troymm.desk.DeskMode;
import io.troymm.desk.Strategy;
import io.troymm.desk.book.Fill;
import io.troymm.desk.conditions.Conditions;
import io.troymm.desk.journal.JournalLock;
import io.troymm.desk.journal.JournalWriter;
import io.troymm.desk.journal.StateCodec;
import io.troymm.desk.limits.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;

/** Records to a journal's files. */
final class JournalRecorder implements Recorder {
  /** No record's fields of fixed size take more. */
  private static final int FIXED_BYTES = 64;

  private final JournalWriter writer;
  private final JournalLock lock;
  private final Engine engine;
  private final long segmentBytes;
  private final boolean syncsTrades;
  private long events;
  private DeskMode recordedMode;
  private boolean hasHalted;

  JournalRecorder(
      JournalWriter writer,
      JournalLock lock,
      Engine engine,
      long events,
      long segmentBytes,
      boolean syncsTrades) {
    this.writer = writer;
    this.lock = lock;
    this.engine = engine;
    this.events = events;
    this.segmentBytes = segmentBytes;
    this.syncsTrades = syncsTrades;
    recordedMode = engine.mode();
  }

  JournalRecorder start() throws IOException {
    startSegment(true);
    writer.flush();
    IOException failure = writer.failure();
    if (failure != null) {
      throw failure;
    }
    return this;
  }

  @Override
  public boolean isOn() {
    return true;
  }

  @Override
  public void prepare() {
    haltOnFailure();
    if (writer.segmentBytes() >= segmentBytes && !hasHalted) {
      startSegment(false);
    }
  }

  @Override
  public void haltOnFailure() {
    IOException failure = writer.failure();
    if (failure != null && !hasHalted) {
      hasHalted = true;
      recordedMode = DeskMode.HALTED;
      engine.setMode(DeskMode.HALTED, "the journal cannot be written: " + failure);
    }
  }

  @Override
  public void repair() {
    if (hasHalted) {
      writer.recover();
      startSegment(true);
      acknowledge();
      hasHalted = false;
    }
  }

  @Override
  public void price(long time, int instrument, double bid, double ask) {
    if (bid == ask) {
      begin(Records.MID, 0).putLong(time).putInt(instrument).putDouble(bid);
    } else {
      begin(Records.BID_ASK, 0).putLong(time).putInt(instrument).putDouble(bid).putDouble(ask);
    }
    end();
  }

  @Override
  public void quote(long time, Ladder ladder) {
    ByteBuffer out = begin(Records.LADDER, 18 * ladder.size()).putLong(time).putInt(ladder.size());
    for (int r = 0; r < ladder.size(); r++) {
      out.putDouble(ladder.bid(r)).put(Records.code(ladder.status(r, Side.BID)));
      out.putDouble(ladder.ask(r)).put(Records.code(ladder.status(r, Side.ASK)));
    }
    end();
  }

  @Override
  public boolean hedge(long time, HedgeOrders orders) {
    ByteBuffer out = begin(Records.ORDERS, 17 * orders.size()).putLong(time);
    boolean hasOrder = false;
    for (int i = 0; i < orders.size(); i++) {
      out.putDouble(orders.quantity(i)).put(Records.code(orders.status(i)));
      if (orders.quantity(i) != 0) {
        out.putLong(orders.id(i));
        hasOrder = true;
      }
    }
    end();
    return !hasOrder || persist();
  }

  @Override
  public void fill(Fill fill) {
    ByteBuffer out = begin(Records.FILL, 2 * fill.id.length()).putLong(fill.time);
    out.put((byte) (fill.isHedge ? 1 : 0)).putLong(fill.orderId).putInt(fill.instrument);
    out.putDouble(fill.quantity).putDouble(fill.price).putLong(fill.id.length());
    for (int c = 0; c < fill.id.length(); c++) {
      out.putChar(fill.id.charAt(c));
    }
    endAndAcknowledge();
  }

  @Override
  public void orderEnd(long id) {
    begin(Records.ORDER_END, 0).putLong(id);
    endAndAcknowledge();
  }

  @Override
  public void command(Command command, int instrument, double value) {
    begin(Records.COMMAND, 0).put(Records.code(command)).putInt(instrument).putDouble(value);
    endAndAcknowledge();
  }

  @Override
  public void horizonEnd(long time) {
    begin(Records.HORIZON, 0).putLong(time);
    endAndAcknowledge();
  }

  @Override
  public void mode() {
    writeMode();
    acknowledge();
  }

  @Override
  public void swap(Strategy strategy, Limits limits) {
    StateCodec codec = StateCodec.writer();
    codec.text(strategy.source());
    limits.write(codec);
    byte[] fields = codec.toBytes();
    begin(Records.SWAP, fields.length).put(fields);
    endAndAcknowledge();
  }

  @Override
  public void follow(Conditions conditions) {
    StateCodec codec = StateCodec.writer();
    conditions.exchange(codec);
    byte[] fields = codec.toBytes();
    begin(Records.FOLLOW, fields.length).put(fields);
    end();
  }

  @Override
  public void drain(boolean syncs) {
    if (syncs) {
      writer.sync();
    } else {
      writer.flush();
    }
  }

  @Override
  public void close() {
    try (lock) {
      writer.close();
    } catch (IOException e) {
      throw failed(e);
    }
  }

  private void startSegment(boolean isRestart) {
    String source = engine.strategy().source();
    writer.startSegment(
        number -> new SegmentStart(number, events, isRestart, source).snapshot(engine));
  }

  private ByteBuffer begin(byte kind, int variableBytes) {
    events++;
    return writer.claim(FIXED_BYTES + variableBytes).put(kind);
  }

  /** Ends a record, and follows it with the mode if the limit on losses has changed that. */
  private void end() {
    writer.commit();
    if (engine.mode() != recordedMode) {
      writeMode();
      persist();
    }
  }

  private void writeMode() {
    StateCodec codec = StateCodec.writer();
    recordedMode = codec.constant(engine.mode());
    codec.text(engine.reason());
    byte[] fields = codec.toBytes();
    begin(Records.MODE, fields.length).put(fields);
    writer.commit();
  }

  private void endAndAcknowledge() {
    end();
    acknowledge();
  }

  private void acknowledge() {
    if (!persist()) {
      throw failed(requireNonNull(writer.failure()));
    }
  }

  private boolean persist() {
    drain(syncsTrades);
    boolean isWritten = writer.failure() == null;
    haltOnFailure();
    return isWritten;
  }

  private static UncheckedIOException failed(IOException cause) {
    return new UncheckedIOException(
        "the journal cannot be written, so the desk is halted: " + cause, cause);
  }
}
