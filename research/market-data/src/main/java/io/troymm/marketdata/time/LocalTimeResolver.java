package io.troymm.marketdata.time;

import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;

/**
 * Turns a file's local times into UTC, in the file's order. That order tells apart the two passes
 * through the hour that repeats when clocks go back.
 */
public final class LocalTimeResolver {
  /** The result for a local time that the clocks skipped. */
  public static final long SKIPPED = Long.MIN_VALUE;

  private static final long NONE = Long.MIN_VALUE;

  private final ZoneRules rules;
  private long steadyFrom;
  private long steadyTo;
  private long steadyOffset;
  private long previous = NONE;
  private long step;

  public LocalTimeResolver(ZoneId zone) {
    rules = zone.getRules();
  }

  /** Returns epoch nanoseconds in UTC for epoch nanoseconds on the wall clock. */
  public long toUtc(long local) {
    long utc = local >= steadyFrom && local < steadyTo ? local - steadyOffset : lookUp(local);
    if (utc != SKIPPED && utc != previous) {
      step = previous == NONE ? 0 : utc - previous;
      previous = utc;
    }
    return utc;
  }

  private long lookUp(long local) {
    LocalDateTime time = LocalDateTime.ofInstant(EpochNanos.instant(local), ZoneOffset.UTC);
    ZoneOffsetTransition change = rules.getTransition(time);
    if (change != null) {
      return change.isGap()
          ? SKIPPED
          : repeated(
              local - nanos(change.getOffsetBefore()), local - nanos(change.getOffsetAfter()));
    }
    ZoneOffset offset = rules.getOffset(time);
    long from = local - Math.floorMod(local, EpochNanos.DAY);
    ZoneOffsetTransition next = rules.nextTransition(EpochNanos.instant(from - 2 * EpochNanos.DAY));
    if (next == null || next.getInstant().isAfter(EpochNanos.instant(from + 3 * EpochNanos.DAY))) {
      steadyFrom = from;
      steadyTo = from + EpochNanos.DAY;
      steadyOffset = nanos(offset);
    }
    return local - nanos(offset);
  }

  /** Takes the first of two readings that keeps the file moving the way it was going. */
  private long repeated(long earlier, long later) {
    if (previous == NONE) {
      return earlier;
    }
    long first = step < 0 ? later : earlier;
    long second = step < 0 ? earlier : later;
    boolean turnsBack = step < 0 ? first > previous : first < previous;
    // Hourly bars show the same stamp twice; in finer data that is a duplicate row.
    boolean secondBar = first == previous && Math.abs(step) >= later - earlier;
    return turnsBack || secondBar ? second : first;
  }

  private static long nanos(ZoneOffset offset) {
    return offset.getTotalSeconds() * EpochNanos.SECOND;
  }
}
