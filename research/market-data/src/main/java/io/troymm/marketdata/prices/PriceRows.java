package io.troymm.marketdata.prices;

import java.util.BitSet;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Increasing times in epoch nanoseconds, and for each leg the prices at those times. */
public final class PriceRows {
  public final long[] times;

  /** Indexed by leg and then by row. Where there are two legs, spot is the first. */
  public final double[][] prices;

  /** The number of each row's contract; empty if the rows do not have several. */
  final int[] contracts;

  PriceRows(int legs, int rows, boolean hasContracts) {
    times = new long[rows];
    prices = new double[legs][rows];
    contracts = new int[hasContracts ? rows : 0];
  }

  /** Returns the rows that are not in a set. */
  PriceRows without(BitSet unwanted) {
    if (unwanted.isEmpty()) {
      return this;
    }
    var kept =
        new PriceRows(prices.length, times.length - unwanted.cardinality(), contracts.length > 0);
    for (int row = unwanted.nextClearBit(0), out = 0;
        row < times.length;
        row = unwanted.nextClearBit(row + 1), out++) {
      kept.times[out] = times[row];
      for (int leg = 0; leg < prices.length; leg++) {
        kept.prices[leg][out] = prices[leg][row];
      }
      if (contracts.length > 0) {
        kept.contracts[out] = contracts[row];
      }
    }
    return kept;
  }

  /** Returns the times of the rows whose contract is not the one last named before them. */
  public long[] contractChanges() {
    LongStream.Builder changes = LongStream.builder();
    int current = ContractColumn.UNKNOWN;
    for (int row = 0; row < contracts.length; row++) {
      if (contracts[row] != ContractColumn.UNKNOWN && contracts[row] != current) {
        if (current != ContractColumn.UNKNOWN) {
          changes.add(times[row]);
        }
        current = contracts[row];
      }
    }
    return changes.build().toArray();
  }

  /** Whether a contract comes back after another has taken its place. */
  boolean revisitsAContract() {
    long named =
        IntStream.of(contracts).filter(c -> c != ContractColumn.UNKNOWN).distinct().count();
    return named > 0 && contractChanges().length >= named;
  }
}
