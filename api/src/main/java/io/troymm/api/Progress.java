package io.troymm.api;

/** Hears how far a long computation has come. It may be called from any thread. */
@FunctionalInterface
public interface Progress {
  /** Ignores every report. */
  Progress NONE = (task, fraction) -> {};

  /** Reports that a fraction, from 0 to 1, of a task is done. */
  void report(String task, double fraction);
}
