package io.troymm.desk.engine;

import io.troymm.api.InvalidInputException;
import io.troymm.desk.DeskMode;
import io.troymm.desk.Strategy;
import io.troymm.desk.book.Fill;
import io.troymm.desk.conditions.Conditions;
import io.troymm.desk.journal.Segment;
import io.troymm.desk.journal.StateCodec;
import io.troymm.desk.limits.Limits;
import java.nio.ByteBuffer;
import java.util.function.Function;

/** Gives the records of one segment to an engine that starts from the segment's snapshot. */
public final class Playback {
  /** Takes the decisions, whose records it reads from after their times. */
  interface Decisions {
    void ladder(Engine engine, long time, ByteBuffer record);

    void orders(Engine engine, long time, ByteBuffer record);

    /** Takes the conditions whose policy makes the next decisions. */
    default void follow(Engine engine, Conditions conditions) {}
  }

  /**
   * Takes the recorded orders as given, so that a restart needs neither the policies of the past
   * nor the time to run them.
   */
  private static final class Recovery implements Decisions {
    @Override
    public void ladder(Engine engine, long time, ByteBuffer record) {
      engine.beginDecision(time, false);
      int rungs = record.getInt();
      record.position(record.position() + 18 * rungs);
    }

    @Override
    public void orders(Engine engine, long time, ByteBuffer record) {
      engine.beginDecision(time, true);
      for (int i = 0; i < engine.strategy().model().instrumentCount(); i++) {
        double quantity = record.getDouble();
        record.get();
        if (quantity != 0) {
          record.getLong();
          engine.risk.reopen(i, quantity);
        }
      }
    }
  }

  private final Segment segment;
  private final Function<String, Strategy> strategies;
  private final SegmentStart start;
  private final Engine engine;
  private final Fill fill = new Fill();
  private long events;

  Playback(Segment segment, Function<String, Strategy> strategies) {
    this.segment = segment;
    this.strategies = strategies;
    StateCodec codec = StateCodec.reader(segment.snapshot().duplicate());
    start = SegmentStart.read(codec);
    events = start.events();
    Strategy strategy = strategies.apply(start.source());
    try {
      engine = Engine.read(codec, strategy);
    } catch (InvalidInputException e) {
      throw new InvalidInputException(
          segment.file() + ": is the journal of another model: " + e.getMessage(), e);
    }
  }

  /** Brings an engine with today's strategy to the end of a journal's last segment. */
  public static Playback recover(Segment segment, long number, Strategy strategy) {
    Playback playback = new Playback(segment, source -> strategy);
    playback.requireNumber(number);
    playback.run(new Recovery());
    return playback;
  }

  /** Returns the engine. */
  public Engine engine() {
    return engine;
  }

  /** Returns the number of events since the journal began. */
  public long events() {
    return events;
  }

  SegmentStart start() {
    return start;
  }

  void requireNumber(long number) {
    if (start.number() != number) {
      throw new InvalidInputException(
          (segment.file() + ": is segment " + start.number() + " of a journal, but has the name")
              + (" of segment " + number + "; a desk takes its journal by the name of segment 0"));
    }
  }

  void run(Decisions decisions) {
    decisions.follow(engine, engine.inForce());
    for (ByteBuffer block : segment.blocks()) {
      while (block.hasRemaining()) {
        events++;
        play(block.get(), block, decisions);
      }
    }
  }

  @SuppressWarnings("EnumOrdinal") // Command says that its order is stored.
  private void play(byte kind, ByteBuffer in, Decisions decisions) {
    switch (kind) {
      case Records.MID, Records.BID_ASK -> {
        long time = in.getLong();
        int instrument = in.getInt();
        double bid = in.getDouble();
        engine.onPrice(time, instrument, bid, kind == Records.MID ? bid : in.getDouble());
      }
      case Records.LADDER -> decisions.ladder(engine, in.getLong(), in);
      case Records.ORDERS -> decisions.orders(engine, in.getLong(), in);
      case Records.FILL -> engine.book(readFill(in));
      case Records.ORDER_END -> engine.endOrder(in.getLong());
      case Records.COMMAND -> engine.apply(Command.values()[in.get()], in.getInt(), in.getDouble());
      case Records.HORIZON -> engine.setHorizonEnd(in.getLong());
      case Records.MODE -> {
        StateCodec codec = StateCodec.reader(in);
        engine.setMode(codec.constant(DeskMode.HALTED), codec.text(""));
      }
      case Records.SWAP -> {
        StateCodec codec = StateCodec.reader(in);
        engine.swap(strategies.apply(codec.text("")), Limits.read(codec));
      }
      case Records.FOLLOW ->
          decisions.follow(engine, engine.inForce().exchange(StateCodec.reader(in)));
      default ->
          throw new InvalidInputException(
              segment.file() + ": has a record of kind " + kind + ", from a later version of Troy");
    }
  }

  private Fill readFill(ByteBuffer in) {
    long time = in.getLong();
    boolean isHedge = in.get() != 0;
    long orderId = in.getLong();
    fill.at(time, in.getInt(), in.getDouble(), in.getDouble());
    String id = StateCodec.reader(in).text("");
    return isHedge ? fill.ofOrder(id, orderId) : fill.ofClient(id);
  }
}
