package io.troymm.backtest;

import io.troymm.backtest.LeftOutJump.Kind;
import io.troymm.carry.screening.Screening;
import io.troymm.marketdata.PriceSeries;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;

/** A jump of some bp in the gap, into a row, that a tape keeps out of the P&amp;L. */
record Jump(int row, Kind kind, double size) {
  /** Returns, in order, the jumps after one trusted row and up to another. */
  static List<Jump> between(int first, int last, Screening screening, PriceSeries prices) {
    List<Jump> jumps = new ArrayList<>();
    screening.rolls().forEach(roll -> jumps.add(new Jump(roll.row(), Kind.ROLL, roll.jump())));
    screening.spikes().forEach(rows -> jumps.add(new Jump(rows.from(), Kind.SPIKE, rows.size())));
    BitSet flicker = screening.flickerRows();
    BitSet untrusted = screening.untrustedRows();
    for (int row = flicker.nextSetBit(first);
        row >= 0;
        row = flicker.nextSetBit(flicker.nextClearBit(row))) {
      double size = prices.basisBp(row) - prices.basisBp(untrusted.previousClearBit(row));
      jumps.add(new Jump(row, Kind.FLICKER, size));
    }
    return jumps.stream()
        .filter(jump -> jump.row > first && jump.row <= last)
        .sorted(Comparator.comparingInt(Jump::row))
        .toList();
  }
}
