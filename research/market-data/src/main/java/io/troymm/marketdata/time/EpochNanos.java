package io.troymm.marketdata.time;

import io.troymm.api.Days;
import java.time.Instant;
import java.util.Arrays;

/** Arithmetic on times held as nanoseconds since the epoch. */
public final class EpochNanos {
  public static final long SECOND = 1_000_000_000L;
  public static final long MINUTE = 60 * SECOND;
  public static final long HOUR = 60 * MINUTE;
  public static final long DAY = 24 * HOUR;

  private static final int SAMPLED_GAPS = 20_011;

  private EpochNanos() {}

  public static Instant instant(long nanos) {
    return Instant.EPOCH.plusNanos(nanos);
  }

  /** Returns the index of the last of the increasing times not after {@code time}, or −1. */
  public static int lastAtOrBefore(long[] times, long time) {
    int found = Arrays.binarySearch(times, time);
    return found >= 0 ? found : -found - 2;
  }

  /** Returns a quantile of the gaps between increasing times, from an even sample; 0 if none. */
  public static long gapQuantile(long[] times, double quantile) {
    int gaps = times.length - 1;
    if (gaps < 1) {
      return 0;
    }
    long[] sample = new long[Math.min(gaps, SAMPLED_GAPS)];
    for (int i = 0; i < sample.length; i++) {
      int at = (int) ((long) i * gaps / sample.length);
      sample[i] = times[at + 1] - times[at];
    }
    Arrays.sort(sample);
    return sample[(int) (quantile * (sample.length - 1))];
  }

  /** Spells a length of time as options take it: {@code 30s}, {@code 121m}, {@code 1d}. */
  public static String spell(long nanos) {
    return Days.format((double) nanos / DAY);
  }
}
