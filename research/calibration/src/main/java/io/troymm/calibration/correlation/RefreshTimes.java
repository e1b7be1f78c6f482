package io.troymm.calibration.correlation;

import io.troymm.api.Days;
import java.time.Duration;
import java.util.stream.IntStream;

/**
 * Two drivers sampled at their refresh times: each is the first time by which both have had a new
 * observation. A sample is then older than its refresh time by less than one step, so a move of one
 * driver can overlap only the same move of the other and its two neighbours.
 */
final class RefreshTimes {
  /** Ticks are sampled no faster than this, so that one feed may lag the other by as much. */
  private static final long SHORTEST_STEP = Duration.ofMinutes(1).toNanos();

  /** Short files are sampled faster, for about this many steps. */
  private static final int ENOUGH_STEPS = 1000;

  /** A step of more than this many mean steps is a break, whose one move would outweigh many. */
  private static final double BREAK = 20;

  /** Each driver's observation at each refresh time. */
  final int[] first;

  final int[] second;

  /** The number of breaks and rolls up to each refresh time. */
  private final int[] interruptions;

  /** The mean of the other steps, in days. */
  final double step;

  RefreshTimes(ObservedDriver x, ObservedDriver y) {
    long start = Math.max(x.times[0], y.times[0]);
    long end = Math.min(x.times[x.times.length - 1], y.times[y.times.length - 1]);
    long shortest = Math.max(1, Math.min(SHORTEST_STEP, (end - start) / ENOUGH_STEPS));
    IntStream.Builder xs = IntStream.builder();
    IntStream.Builder ys = IntStream.builder();
    int i = 0;
    int j = 0;
    for (long time = start; time <= end; ) {
      i = lastBy(x.times, i, time);
      j = lastBy(y.times, j, time);
      xs.add(i);
      ys.add(j);
      if (time == end) {
        break;
      }
      time = Math.max(time + shortest, Math.max(x.times[i + 1], y.times[j + 1]));
    }
    first = xs.build().toArray();
    second = ys.build().toArray();

    interruptions = new int[first.length];
    double longest = BREAK * (end - start) / Math.max(1, first.length - 1);
    double nanos = 0;
    int steps = 0;
    boolean followsBreak = false;
    for (int n = 1; n < first.length; n++) {
      long xStep = x.times[first[n]] - x.times[first[n - 1]];
      long yStep = y.times[second[n]] - y.times[second[n - 1]];
      boolean isBreak = Math.max(xStep, yStep) > longest;
      // The first price after a break may be from before it, and then the next step has the gap.
      boolean isInterrupted =
          isBreak
              || followsBreak
              || x.contracts[first[n]] != x.contracts[first[n - 1]]
              || y.contracts[second[n]] != y.contracts[second[n - 1]];
      interruptions[n] = interruptions[n - 1] + (isInterrupted ? 1 : 0);
      nanos += isInterrupted ? 0 : (xStep + yStep) / 2.0;
      steps += isInterrupted ? 0 : 1;
      followsBreak = isBreak;
    }
    step = nanos * 1e-9 / Days.SECONDS / Math.max(1, steps);
  }

  /** Returns the refresh times that end a window of some steps with no break or roll in it. */
  int[] windowEnds(int steps) {
    return IntStream.range(steps, first.length)
        .filter(n -> interruptions[n] == interruptions[n - steps])
        .toArray();
  }

  private static int lastBy(long[] times, int from, long time) {
    int index = from;
    while (index + 1 < times.length && times[index + 1] <= time) {
      index++;
    }
    return index;
  }
}
