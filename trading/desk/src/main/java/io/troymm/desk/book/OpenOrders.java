package io.troymm.desk.book;

import io.troymm.desk.OpenOrder;
import io.troymm.desk.journal.StateCodec;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The hedge orders that have not been filled in full or ended, oldest first.
 *
 * <p>An order that has timed out is no longer expected to fill, so its risk is hedged again. It
 * still may fill, so it counts against the limits until the host ends it.
 */
public final class OpenOrders {
  private static final int CAPACITY = 1024;

  /** A restart goes on from the next multiple of this, past any id that a power cut has lost. */
  private static final long IDS_PER_RUN = 1_000_000_000L;

  /** What is left of an order counts as nothing below this share of it. */
  private static final double DUST = 1e-9;

  private static final int FEWEST_MISSES = 3;
  private static final int MOST_MISSES = 30;

  private final long[] ids = new long[CAPACITY];
  private final int[] instruments = new int[CAPACITY];
  private final double[] quantities = new double[CAPACITY];
  private final double[] remainders = new double[CAPACITY];
  private final long[] times = new long[CAPACITY];
  private int size;

  /** The orders before this index have timed out. */
  private int timedOut;

  private long lastId;

  /** Indexed by instrument: how many orders in a row have ended with no fill, and when the last. */
  private final int[] misses;

  private final long[] missTimes;

  /** Creates an empty list for some instruments. */
  public OpenOrders(int instrumentCount) {
    misses = new int[instrumentCount];
    missTimes = new long[instrumentCount];
  }

  /** Returns the number of open orders. */
  public int size() {
    return size;
  }

  /** Returns whether some more orders can be kept track of. */
  public boolean hasRoomFor(int count) {
    return size + count <= CAPACITY;
  }

  /** Opens an order, and returns its id. */
  public long open(long time, int instrument, double quantity) {
    ids[size] = ++lastId;
    instruments[size] = instrument;
    quantities[size] = quantity;
    remainders[size] = quantity;
    times[size++] = time;
    return lastId;
  }

  /** Takes a fill off its order, and returns whether an open order had that much left to fill. */
  public boolean fill(long id, int instrument, double quantity) {
    misses[instrument] = 0;
    int k = Arrays.binarySearch(ids, 0, size, id);
    if (k < 0 || instruments[k] != instrument || quantity * quantities[k] < 0) {
      return false;
    }
    remainders[k] -= quantity;
    double share = remainders[k] / quantities[k];
    if (share <= DUST) {
      remove(k);
    }
    return share >= -DUST;
  }

  /** Ends an order, and returns whether it was open. */
  public boolean end(long now, long id) {
    int k = Arrays.binarySearch(ids, 0, size, id);
    if (k >= 0) {
      if (remainders[k] == quantities[k] && !isTimedOut(k)) {
        misses[instruments[k]] = Math.min(misses[instruments[k]] + 1, MOST_MISSES);
        missTimes[instruments[k]] = now;
      }
      remove(k);
    }
    return k >= 0;
  }

  /**
   * Returns whether an instrument rests because its orders keep ending with no fill. The rest is a
   * second at first, and doubles with each miss up to a longest.
   */
  public boolean isRefused(int instrument, long now, long longestRest) {
    int doublings = misses[instrument] - FEWEST_MISSES;
    return doublings >= 0
        && now - missTimes[instrument] < Math.min(longestRest, 1_000_000_000L << doublings);
  }

  /** Times out the oldest live order if it was sent before a time; returns its index, or −1. */
  public int timeOutNext(long sentBefore) {
    return timedOut < size && times[timedOut] < sentBefore ? timedOut++ : -1;
  }

  /** Returns whether the order at an index has timed out. */
  public boolean isTimedOut(int k) {
    return k < timedOut;
  }

  /** Returns the id of the order at an index. */
  public long id(int k) {
    return ids[k];
  }

  /** Returns the instrument of the order at an index. */
  public int instrument(int k) {
    return instruments[k];
  }

  /** Returns the signed quantity that the order at an index has yet to fill. */
  public double remainder(int k) {
    return remainders[k];
  }

  /** Returns when the order at an index was sent. */
  public long time(int k) {
    return times[k];
  }

  /** Returns a copy of the orders. */
  public List<OpenOrder> list() {
    return IntStream.range(0, size)
        .mapToObj(k -> new OpenOrder(ids[k], instruments[k], remainders[k], times[k], k < timedOut))
        .toList();
  }

  /** Follows a clock that was put back. */
  public void rewind(long now) {
    Arrays.setAll(times, k -> Math.min(times[k], now));
    Arrays.setAll(missTimes, i -> Math.min(missTimes[i], now));
  }

  /** Leaves a gap in the ids. */
  public void restart() {
    lastId = (lastId / IDS_PER_RUN + 1) * IDS_PER_RUN;
  }

  /** Writes or reads the state. */
  public void exchange(StateCodec codec) {
    lastId = codec.number(lastId);
    size = codec.number(size);
    timedOut = codec.number(timedOut);
    for (int i = 0; i < misses.length; i++) {
      misses[i] = codec.number(misses[i]);
      missTimes[i] = codec.number(missTimes[i]);
    }
    for (int k = 0; k < size; k++) {
      ids[k] = codec.number(ids[k]);
      instruments[k] = codec.number(instruments[k]);
      quantities[k] = codec.number(quantities[k]);
      remainders[k] = codec.number(remainders[k]);
      times[k] = codec.number(times[k]);
    }
  }

  private void remove(int k) {
    int after = --size - k;
    timedOut -= k < timedOut ? 1 : 0;
    System.arraycopy(ids, k + 1, ids, k, after);
    System.arraycopy(instruments, k + 1, instruments, k, after);
    System.arraycopy(quantities, k + 1, quantities, k, after);
    System.arraycopy(remainders, k + 1, remainders, k, after);
    System.arraycopy(times, k + 1, times, k, after);
  }
}
