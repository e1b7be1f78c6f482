package io.troymm.desk.book;

import io.troymm.api.InvalidInputException;
import io.troymm.desk.journal.StateCodec;

/**
 * Remembers the latest fills by 64-bit hashes, in a fixed space, so that a repeat is booked once.
 *
 * <p>The fills are in a ring, in the order of their serial numbers, and those of one bucket are
 * chained from the newest back. A chain ends at a number that has left the ring, so nothing is ever
 * deleted. Two of the ids in the ring share a hash about once in 10¹⁴ fills; their quantities or
 * prices would then differ, which is reported.
 */
public final class FillMemory {
  private static final int CAPACITY = 1 << 16;
  private static final int BUCKETS = 1 << 14;

  private final long[] keys = new long[CAPACITY];
  private final long[] contents = new long[CAPACITY];
  private final long[] earlier = new long[CAPACITY];
  private final long[] newest = new long[BUCKETS];

  /** The serial number of the last fill; the first has 1. */
  private long count;

  /**
   * Remembers a fill, and returns whether it is new.
   *
   * @throws InvalidInputException if its id has come with another instrument, quantity or price
   */
  public boolean add(Fill fill) {
    long key = key(fill);
    long oldest = Math.max(1, count - CAPACITY + 1);
    for (long serial = newest[bucket(key)]; serial >= oldest; serial = earlier[slot(serial)]) {
      if (keys[slot(serial)] == key) {
        if (contents[slot(serial)] != content(fill)) {
          throw new InvalidInputException(
              ("the fill \"" + fill.id + "\" was booked with another instrument, quantity or price")
                  + "; give a correction an id of its own");
        }
        return false;
      }
    }
    link(++count, key, content(fill));
    return true;
  }

  /** Writes the state, or reads it into an empty memory. */
  public void exchange(StateCodec codec) {
    count = codec.number(count);
    for (long serial = Math.max(1, count - CAPACITY + 1); serial <= count; serial++) {
      long key = codec.number(keys[slot(serial)]);
      long content = codec.number(contents[slot(serial)]);
      if (codec.isReading()) {
        link(serial, key, content);
      }
    }
  }

  private void link(long serial, long key, long content) {
    keys[slot(serial)] = key;
    contents[slot(serial)] = content;
    earlier[slot(serial)] = newest[bucket(key)];
    newest[bucket(key)] = serial;
  }

  private static long key(Fill fill) {
    long hash = mix(mix(fill.isHedge ? 1 : 2, fill.orderId), fill.id.length());
    for (int c = 0; c < fill.id.length(); c++) {
      hash = mix(hash, fill.id.charAt(c));
    }
    return hash;
  }

  private static long content(Fill fill) {
    long hash = mix(mix(0, fill.instrument), Double.doubleToLongBits(fill.quantity));
    return mix(hash, Double.doubleToLongBits(fill.price));
  }

  /** Folds a value into a hash, by the finaliser of SplitMix64. */
  private static long mix(long hash, long value) {
    long z = hash * 0x9E3779B97F4A7C15L + value;
    z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }

  private static int slot(long serial) {
    return (int) (serial & (CAPACITY - 1));
  }

  private static int bucket(long key) {
    return (int) (key & (BUCKETS - 1));
  }
}
