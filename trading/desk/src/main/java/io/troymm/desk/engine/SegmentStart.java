package io.troymm.desk.engine;

import io.troymm.desk.journal.StateCodec;

/**
 * What comes before the engine's state in a segment's first block.
 *
 * @param number the segment's number
 * @param events the number of events before it
 * @param isRestart whether the desk was down, or its journal had failed, since the segment before
 * @param source that of the strategy in force
 */
record SegmentStart(long number, long events, boolean isRestart, String source) {
  static SegmentStart read(StateCodec codec) {
    return new SegmentStart(0, 0, false, "").exchange(codec);
  }

  /** Returns the whole first block. */
  byte[] snapshot(Engine engine) {
    StateCodec codec = StateCodec.writer();
    exchange(codec);
    engine.write(codec);
    return codec.toBytes();
  }

  private SegmentStart exchange(StateCodec codec) {
    return new SegmentStart(
        codec.number(number), codec.number(events), codec.flag(isRestart), codec.text(source));
  }
}
