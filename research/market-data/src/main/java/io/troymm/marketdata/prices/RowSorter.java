package io.troymm.marketdata.prices;

import io.troymm.marketdata.table.DropCounter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Collects rows in a file's order, and gives them back in time order with one row for each time.
 */
final class RowSorter {
  private static final int CHUNK_BITS = 13;
  private static final int CHUNK = 1 << CHUNK_BITS;
  private static final int RADIX_BITS = 16;

  private final int legs;
  // Chunks, because an array that grows by copying would need twice the memory.
  private final List<long[]> times = new ArrayList<>();
  private final List<double[]> prices = new ArrayList<>();
  private final List<int[]> contracts = new ArrayList<>();
  private final BitSet idle = new BitSet();
  private int size;
  private int rises;
  private int falls;
  private boolean severalContracts;
  private boolean contractsOverlap;

  RowSorter(int legs) {
    this.legs = legs;
  }

  void add(long time, double[] legPrices, int contract, boolean isIdle) {
    int slot = size % CHUNK;
    if (slot == 0) {
      times.add(new long[CHUNK]);
      prices.add(new double[CHUNK * legs]);
    }
    if (contract != ContractColumn.UNKNOWN) {
      while (contracts.size() < times.size()) {
        int[] chunk = new int[CHUNK];
        Arrays.fill(chunk, ContractColumn.UNKNOWN);
        contracts.add(chunk);
      }
      contracts.get(size >> CHUNK_BITS)[slot] = contract;
      severalContracts |= contract > 0;
    }
    if (size > 0) {
      rises += time > time(size - 1) ? 1 : 0;
      falls += time < time(size - 1) ? 1 : 0;
    }
    times.get(size >> CHUNK_BITS)[slot] = time;
    System.arraycopy(legPrices, 0, prices.get(size >> CHUNK_BITS), slot * legs, legs);
    idle.set(size++, isIdle);
  }

  /** Whether {@link #sort} met two contracts at one time. */
  boolean contractsOverlap() {
    return contractsOverlap;
  }

  private boolean runsOneWay() {
    return falls == 0 || rises == 0;
  }

  String describeOrder() {
    return falls == 0 ? "oldest first" : rises == 0 ? "newest first" : "out of order, so sorted";
  }

  /** Keeps the last row at each time, unless it is an idle bar that repeats the price before it. */
  PriceRows sort(DropCounter drops) {
    IntUnaryOperator order = order();
    var kept = new BitSet(size);
    int previous = -1;
    for (int i = 0; i < size; i++) {
      int row = order.applyAsInt(i);
      int next = i + 1 < size ? order.applyAsInt(i + 1) : -1;
      if (next >= 0 && time(next) == time(row)) {
        contractsOverlap |= contract(next) != contract(row);
        drops.add(
            samePrices(row, next) ? DropCounter.Reason.DUPLICATE : DropCounter.Reason.SUPERSEDED,
            time(row));
      } else if (idle.get(row) && previous >= 0 && samePrices(row, previous)) {
        drops.add(DropCounter.Reason.CLOSED, time(row));
      } else {
        kept.set(i);
        previous = row;
      }
    }
    var sorted = new PriceRows(legs, kept.cardinality(), severalContracts);
    for (int i = kept.nextSetBit(0), out = 0; i >= 0; i = kept.nextSetBit(i + 1), out++) {
      int row = order.applyAsInt(i);
      sorted.times[out] = time(row);
      if (severalContracts) {
        sorted.contracts[out] = contract(row);
      }
      for (int leg = 0; leg < legs; leg++) {
        sorted.prices[leg][out] = price(row, leg);
      }
    }
    return sorted;
  }

  /**
   * Maps a rank in time to a row. Of rows with one time, a newest-first file has the last first.
   */
  private IntUnaryOperator order() {
    IntUnaryOperator mainly = falls > rises ? i -> size - 1 - i : i -> i;
    if (runsOneWay()) {
      return mainly;
    }
    int[] rows = radixSort(IntStream.range(0, size).map(mainly).toArray());
    return i -> rows[i];
  }

  /**
   * Least-significant-digit radix sort, which is stable and takes linear time. The JDK has no
   * stable sort for primitive keys with a payload.
   */
  private int[] radixSort(int[] unsorted) {
    int[] from = unsorted;
    int[] to = new int[size];
    for (int shift = 0; shift < Long.SIZE; shift += RADIX_BITS) {
      int[] starts = new int[(1 << RADIX_BITS) + 1];
      for (int row = 0; row < size; row++) {
        starts[digit(row, shift) + 1]++;
      }
      for (int digit = 1; digit < starts.length; digit++) {
        starts[digit] += starts[digit - 1];
      }
      for (int row : from) {
        to[starts[digit(row, shift)]++] = row;
      }
      int[] spare = from;
      from = to;
      to = spare;
    }
    return from;
  }

  private int digit(int row, int shift) {
    return (int) ((time(row) ^ Long.MIN_VALUE) >>> shift) & ((1 << RADIX_BITS) - 1);
  }

  private boolean samePrices(int row, int other) {
    for (int leg = 0; leg < legs; leg++) {
      if (price(row, leg) != price(other, leg)) {
        return false;
      }
    }
    return true;
  }

  private long time(int row) {
    return times.get(row >> CHUNK_BITS)[row % CHUNK];
  }

  private int contract(int row) {
    int chunk = row >> CHUNK_BITS;
    return chunk < contracts.size() ? contracts.get(chunk)[row % CHUNK] : ContractColumn.UNKNOWN;
  }

  private double price(int row, int leg) {
    return prices.get(row >> CHUNK_BITS)[row % CHUNK * legs + leg];
  }
}
