package io.troymm.marketdata.prices;

import io.troymm.marketdata.Dropped;
import io.troymm.marketdata.time.EpochNanos;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * Puts two legs on one clock without looking ahead. Each time at which either leg has a new price
 * gives a row, provided that the last price of each is no older than its staleness bound.
 */
public final class AsOfJoin {
  private final Leg spot;
  private final Leg futures;
  private final long spotStaleness;
  private final long futuresStaleness;
  private final BitSet usedSpot = new BitSet();
  private final BitSet usedFutures = new BitSet();

  private interface Pairs {
    void accept(int row, long time, int spotRow, int futuresRow);
  }

  public AsOfJoin(Leg spot, long spotStaleness, Leg futures, long futuresStaleness) {
    this.spot = spot;
    this.futures = futures;
    this.spotStaleness = spotStaleness;
    this.futuresStaleness = futuresStaleness;
  }

  /** Returns the joined rows, with spot as the first leg. */
  public PriceRows rows() {
    int size =
        merge(
            (row, time, s, f) -> {
              usedSpot.set(s);
              usedFutures.set(f);
            });
    var rows = new PriceRows(2, size, futures.contracts.length > 0);
    merge(
        (row, time, s, f) -> {
          rows.times[row] = time;
          rows.prices[0][row] = spot.prices[s];
          rows.prices[1][row] = futures.prices[f];
          if (futures.contracts.length > 0) {
            rows.contracts[row] = futures.contracts[f];
          }
        });
    return rows;
  }

  /** Returns the prices that {@link #rows} found no partner for. */
  public List<Dropped> unpaired() {
    return Stream.of(
            unpaired("spot with no futures price", spot, usedSpot, futuresStaleness),
            unpaired("futures with no spot price", futures, usedFutures, spotStaleness))
        .flatMap(List::stream)
        .toList();
  }

  private static List<Dropped> unpaired(String what, Leg leg, BitSet used, long staleness) {
    int rows = leg.size() - used.cardinality();
    return rows == 0
        ? List.of()
        : List.of(
            new Dropped(
                what + " in the " + EpochNanos.spell(staleness) + " up to it",
                rows,
                EpochNanos.instant(leg.times[used.nextClearBit(0)]).toString()));
  }

  private int merge(Pairs pairs) {
    int rows = 0;
    int s = -1;
    int f = -1;
    while (s + 1 < spot.size() || f + 1 < futures.size()) {
      long nextSpot = s + 1 < spot.size() ? spot.times[s + 1] : Long.MAX_VALUE;
      long nextFutures = f + 1 < futures.size() ? futures.times[f + 1] : Long.MAX_VALUE;
      long time = Math.min(nextSpot, nextFutures);
      s += nextSpot == time ? 1 : 0;
      f += nextFutures == time ? 1 : 0;
      if (s >= 0
          && f >= 0
          && time - spot.times[s] <= spotStaleness
          && time - futures.times[f] <= futuresStaleness) {
        pairs.accept(rows++, time, s, f);
      }
    }
    return rows;
  }
}
