package io.troymm.marketdata.prices;

import io.troymm.marketdata.Dropped;
import io.troymm.marketdata.table.MessageText;
import io.troymm.marketdata.time.EpochNanos;
import io.troymm.marketdata.units.UnitBounds;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Drops the few rows that are in another unit than the rest, such as cents among dollars. Long
 * stretches and frequent slips are kept, because it is then unclear which unit is right.
 */
public final class UnitSlips {
  private static final int LONGEST_SLIP = 3;
  private static final double TOLERATED_SHARE = 0.05;
  private static final int MOST_NAMED = 3;

  private final List<Dropped> dropped = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private PriceRows rows;

  /** Searches rows of spot and futures. */
  public UnitSlips(PriceRows paired) {
    rows = paired;
    dropIfFew(inOneLeg(), "spot and futures over a factor of 2 apart");
    dropIfFew(inBothLegs(), "both legs many times above or below the rows around them");
  }

  public PriceRows kept() {
    return rows;
  }

  public List<Dropped> dropped() {
    return dropped;
  }

  public List<String> warnings() {
    return warnings;
  }

  private BitSet inOneLeg() {
    double[] spot = rows.prices[0];
    double[] futures = rows.prices[1];
    var slips = new BitSet();
    for (int row = 0, start = 0; row <= spot.length; row++) {
      if (row == spot.length || !UnitBounds.areApart(spot[row], futures[row])) {
        if (row > start && row - start <= LONGEST_SLIP) {
          slips.set(start, row);
        }
        start = row + 1;
      }
    }
    return slips;
  }

  /** Cuts the rows at each leap, and compares each short piece with the long one before it. */
  private BitSet inBothLegs() {
    int[] cuts = cuts();
    var slips = new BitSet();
    // Short pieces at the start are compared with the first long one.
    int sound =
        IntStream.range(1, cuts.length)
            .filter(piece -> cuts[piece] - cuts[piece - 1] > LONGEST_SLIP)
            .map(piece -> cuts[piece - 1])
            .findFirst()
            .orElse(-1);
    for (int piece = 1; sound >= 0 && piece < cuts.length; piece++) {
      if (cuts[piece] - cuts[piece - 1] > LONGEST_SLIP) {
        sound = cuts[piece] - 1;
      } else if (isLeap(sound, cuts[piece - 1])) {
        slips.set(cuts[piece - 1], cuts[piece]);
      }
    }
    return slips;
  }

  /** Returns the first row, the row after each leap, and the number of rows. */
  private int[] cuts() {
    IntStream.Builder cuts = IntStream.builder().add(0);
    for (int row = 1; row < rows.times.length; row++) {
      if (isLeap(row - 1, row)) {
        cuts.add(row);
      }
    }
    return cuts.add(rows.times.length).build().toArray();
  }

  private boolean isLeap(int from, int to) {
    return UnitBounds.isLeap(
        rows.prices[0][from], rows.prices[0][to], rows.times[to] - rows.times[from]);
  }

  private void dropIfFew(BitSet slips, String reason) {
    int count = slips.cardinality();
    int size = rows.times.length;
    if (count == 0
        || 2 * count >= size
        || count > Math.max(2 * LONGEST_SLIP, TOLERATED_SHARE * size)) {
      return;
    }
    dropped.add(new Dropped(reason, count, time(slips.nextSetBit(0))));
    warnings.add(
        "%s: dropped %s as in another unit or mistyped (%s%s)"
            .formatted(
                reason,
                MessageText.count(count, "row"),
                slips.stream()
                    .limit(MOST_NAMED)
                    .mapToObj(
                        row ->
                            rows.prices[0][row]
                                + " and "
                                + rows.prices[1][row]
                                + " at "
                                + time(row))
                    .collect(Collectors.joining("; ")),
                count > MOST_NAMED
                    ? "; and " + MessageText.number(count - MOST_NAMED) + " more"
                    : ""));
    rows = rows.without(slips);
  }

  private String time(int row) {
    return EpochNanos.instant(rows.times[row]).toString();
  }
}
