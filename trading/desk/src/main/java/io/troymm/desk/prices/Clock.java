package io.troymm.desk.prices;

import io.troymm.api.Days;
import io.troymm.desk.journal.StateCodec;

/**
 * The latest time that the desk has been given. Calls may be a little late, as feeds are. If the
 * host's own calls stay far behind, it was the clock that was wrong, and it is put back.
 */
public final class Clock {
  /** Before every valid time, and near enough that no difference overflows. */
  public static final long NEVER = -(1L << 61);

  static final double DAYS_PER_NANO = 1e-9 / Days.SECONDS;

  private long now = NEVER;
  private long behindSince = NEVER;

  /** Returns whether a time is between the years 1897 and 2116. */
  public static boolean isValid(long time) {
    return time > NEVER && time < 1L << 62;
  }

  /** Returns the time, in nanoseconds since the epoch. */
  public long now() {
    return now;
  }

  /** Moves on to a valid time if it is later, and returns whether it is late by at most some. */
  public boolean advance(long time, long lateness) {
    if (now - time > lateness) {
      return false;
    }
    now = Math.max(now, time);
    behindSince = NEVER;
    return true;
  }

  /** Notes a decision that is too late, and goes back to it if all have been so for a while. */
  public boolean rewind(long time, long patience) {
    if (behindSince == NEVER || time < behindSince) {
      behindSince = time;
    }
    if (time - behindSince < patience) {
      return false;
    }
    now = time;
    behindSince = NEVER;
    return true;
  }

  /** Writes or reads the state. */
  public void exchange(StateCodec codec) {
    now = codec.number(now);
    behindSince = codec.number(behindSince);
  }
}
