package io.troymm.desk;

import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Times the way from a price to the ladder that follows it. It reads no clock for no listener. */
final class LatencyProbe {
  private @Nullable LongConsumer listener;
  private boolean isTiming;
  private long start;

  void add(LongConsumer next) {
    listener = listener == null ? next : listener.andThen(next);
  }

  void onPrice() {
    if (listener != null && !isTiming) {
      isTiming = true;
      start = System.nanoTime();
    }
  }

  void onLadder() {
    if (listener != null && isTiming) {
      isTiming = false;
      listener.accept(System.nanoTime() - start);
    }
  }
}
