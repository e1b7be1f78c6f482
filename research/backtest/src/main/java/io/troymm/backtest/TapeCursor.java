package io.troymm.backtest;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Steps through the times at which something changes on a tape: an underlying has a row, or its
 * market closes while another's is open. It starts with the rows that only warm the desk up.
 */
final class TapeCursor {
  private static final long NEVER = Long.MAX_VALUE;

  private final List<UnderlyingTape> parts;

  /** Each underlying's latest row, and whether that is at this very time. */
  private final int[] rows;

  private final boolean[] hasRow;
  private final long start;
  private long time = Long.MIN_VALUE;
  private long until = Long.MIN_VALUE;

  TapeCursor(List<UnderlyingTape> parts) {
    this.parts = parts;
    rows = parts.stream().mapToInt(part -> part.firstAccepted() - 1).toArray();
    hasRow = new boolean[rows.length];
    start =
        parts.stream().mapToLong(part -> part.prices.epochNanos(part.first)).min().orElseThrow();
  }

  /** Moves to the next time, and returns whether there is one. */
  boolean advance() {
    long next = isAnyOpen(until) ? until : nextRowTime();
    if (next == NEVER) {
      return false;
    }
    time = next;
    for (int u = 0; u < rows.length; u++) {
      hasRow[u] = nextRowTime(u) == time;
      rows[u] += hasRow[u] ? 1 : 0;
    }
    until = isAnyOpen(time) ? nextRowTime() : time;
    for (int u = 0; u < rows.length; u++) {
      if (isOpen(u)) {
        until = Math.min(until, parts.get(u).openUntil(rows[u]));
      }
    }
    return true;
  }

  long time() {
    return time;
  }

  /** Returns when trading on the present prices ends, which is now if every market is closed. */
  long until() {
    return until;
  }

  /** Returns whether the warm-up is over. */
  boolean isTraded() {
    return time >= start;
  }

  /** Returns an underlying's latest row. */
  int row(int part) {
    return rows[part];
  }

  /** Returns whether an underlying has a row at this very time. */
  boolean hasRow(int part) {
    return hasRow[part];
  }

  boolean hasAnyRow() {
    return IntStream.range(0, rows.length).anyMatch(this::hasRow);
  }

  /** Returns whether an underlying's positions are marked at this very time. */
  boolean isMarked(int part) {
    return hasRow[part]
        && rows[part] >= parts.get(part).first
        && parts.get(part).isAccepted(rows[part]);
  }

  /**
   * Returns whether the slowest of the open underlyings is marked now. Between two such times the
   * P&amp;L holds the moves of all, so that its variance has their correlation.
   */
  boolean isSlowestMarked() {
    long marked = -1;
    long open = 0;
    for (int u = 0; u < rows.length; u++) {
      marked = isMarked(u) ? Math.max(marked, parts.get(u).bar) : marked;
      open = isOpen(u) ? Math.max(open, parts.get(u).bar) : open;
    }
    return marked >= open;
  }

  boolean isLast() {
    return nextRowTime() == NEVER;
  }

  /** Returns whether an underlying is traded from now {@linkplain #until until the next time}. */
  boolean isOpen(int part) {
    return isOpen(part, time);
  }

  private boolean isOpen(int index, long at) {
    UnderlyingTape part = parts.get(index);
    return rows[index] >= part.first && rows[index] < part.last && part.openUntil(rows[index]) > at;
  }

  private boolean isAnyOpen(long at) {
    for (int u = 0; u < rows.length; u++) {
      if (isOpen(u, at)) {
        return true;
      }
    }
    return false;
  }

  private long nextRowTime() {
    long next = NEVER;
    for (int u = 0; u < rows.length; u++) {
      next = Math.min(next, nextRowTime(u));
    }
    return next;
  }

  private long nextRowTime(int index) {
    UnderlyingTape part = parts.get(index);
    return rows[index] < part.last ? part.prices.epochNanos(rows[index] + 1) : NEVER;
  }
}
