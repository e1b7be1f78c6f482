package io.troymm.calibration.markout;

import io.troymm.api.InvalidInputException;
import io.troymm.marketdata.PriceSeries;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Consecutive cells with no break in the prices. The noise of different blocks is taken as
 * independent, and that within a block may be anything.
 */
final class ReturnBlock {
  private static final int HORIZONS_IN_BLOCK = 16;
  private static final long MAX_CELLS = 50_000_000;

  /** The first cell, counted from the first price. */
  final long first;

  /** The sums of the first 0, 1, 2… returns, in bp; those of the residuals once they are fitted. */
  final double[] sums;

  private ReturnBlock(long first, double[] sums) {
    this.first = first;
    this.sums = sums;
  }

  /**
   * Cuts the spot prices between two times into blocks. A cell ends with the last price known by
   * then.
   */
  static List<ReturnBlock> cut(PriceSeries prices, Lags lags, long from, long to) {
    List<ReturnBlock> blocks = new ArrayList<>();
    long origin = prices.epochNanos(0);
    long cells = 0;
    int open = 0;
    for (int row = 1; row <= prices.size(); row++) {
      if (row == prices.size()
          || prices.epochNanos(row) - prices.epochNanos(row - 1) > lags.longestGap) {
        long first = -Math.floorDiv(origin - Math.max(from, prices.epochNanos(open)), lags.cell);
        long end = Math.floorDiv(Math.min(to, prices.epochNanos(row - 1)) - origin, lags.cell);
        cells += Math.max(0, end - first);
        if (cells > MAX_CELLS) {
          throw new InvalidInputException(
              "the fills span over %d million steps of %s; take fewer days, or a longer horizon"
                  .formatted(MAX_CELLS / 1_000_000, Lags.spell(lags.cell)));
        }
        addSession(prices, lags, open, first, end, blocks);
        open = row;
      }
    }
    return blocks;
  }

  private static void addSession(
      PriceSeries prices, Lags lags, int open, long first, long end, List<ReturnBlock> blocks) {
    int longest = HORIZONS_IN_BLOCK * lags.horizon;
    int row = open;
    for (long start = first; start < end; start += longest) {
      double[] logs = new double[(int) Math.min(longest, end - start) + 1];
      for (int k = 0; k < logs.length; k++) {
        long time = prices.epochNanos(0) + (start + k) * lags.cell;
        while (row + 1 < prices.size() && prices.epochNanos(row + 1) <= time) {
          row++;
        }
        logs[k] = 1e4 * Math.log(prices.spot(row));
      }
      blocks.add(new ReturnBlock(start, Arrays.stream(logs).map(x -> x - logs[0]).toArray()));
    }
  }

  int length() {
    return sums.length - 1;
  }

  long end() {
    return first + length();
  }

  /** Returns the place in this block that is nearest to the start of a cell. */
  int place(long cell) {
    return (int) Math.max(0, Math.min(length(), cell - first));
  }

  /** Returns the sum over those cells of a range that are in this block. */
  double sum(long from, long to) {
    return sums[place(to)] - sums[place(from)];
  }

  double total() {
    return sums[length()];
  }
}
