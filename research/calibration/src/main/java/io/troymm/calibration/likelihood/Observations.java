package io.troymm.calibration.likelihood;

import io.troymm.api.Days;
import io.troymm.calibration.Accrual;
import io.troymm.carry.screening.Screening;
import io.troymm.marketdata.PriceSeries;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** The screened rows as the likelihood reads them, in bp and days. */
public final class Observations {
  public final int size;
  public final long[] epochNanos;

  /** The time, and the move in the logarithm of spot, since the row before. */
  public final double[] steps;

  public final double[] moves;

  /** The gap between futures and spot, with its carry and rolls. */
  public final double[] bases;

  /** The number of rolls so far. */
  final int[] contracts;

  /** One in this many of the trusted rows is used. */
  public final int stride;

  /** Takes at most so many of the rows that are not dropped. */
  public Observations(
      PriceSeries prices, List<Screening.Roll> rolls, BitSet dropped, int mostRows) {
    int trusted = prices.size() - dropped.cardinality();
    stride = (trusted - 1) / mostRows + 1;
    size = (trusted + stride - 1) / stride;
    epochNanos = new long[size];
    steps = new double[size];
    moves = new double[size];
    bases = new double[size];
    contracts = new int[size];
    int contract = 0;
    int previous = 0;
    int row = -1;
    for (int i = 0; i < size; i++) {
      // The last trusted row is always used: today's carry is read there.
      for (int skip = i == 0 ? (trusted - 1) % stride + 1 : stride; skip > 0; skip--) {
        row = dropped.nextClearBit(row + 1);
      }
      while (contract < rolls.size() && rolls.get(contract).row() <= row) {
        contract++;
      }
      epochNanos[i] = prices.epochNanos(row);
      bases[i] = prices.basisBp(row);
      contracts[i] = contract;
      if (i > 0) {
        steps[i] = (epochNanos[i] - epochNanos[i - 1]) * 1e-9 / Days.SECONDS;
        moves[i] = 1e4 * Math.log(prices.spot(row) / prices.spot(previous));
      }
      previous = row;
    }
  }

  /** Returns whether a row is the first of its contract, other than the very first. */
  public boolean followsRoll(int row) {
    return row > 0 && contracts[row] != contracts[row - 1];
  }

  /** Returns the days of carry accrued at each row since the first. */
  double[] clock(Accrual accrual) {
    double origin = accrual.days(epochNanos[0]);
    return Arrays.stream(epochNanos).mapToDouble(time -> accrual.days(time) - origin).toArray();
  }
}
