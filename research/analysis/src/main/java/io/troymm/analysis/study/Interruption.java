package io.troymm.analysis.study;

import io.troymm.api.ComputationException;

/** Stops the studies when their thread is interrupted, so that no study is blamed for it. */
public final class Interruption {
  private Interruption() {}

  /** Throws if this thread is interrupted, and leaves it so. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new ComputationException("the studies were interrupted");
    }
  }
}
