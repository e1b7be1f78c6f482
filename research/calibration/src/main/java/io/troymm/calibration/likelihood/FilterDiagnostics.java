package io.troymm.calibration.likelihood;

import io.troymm.calibration.Carry;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * What one more pass of the filter at the maximum shows: each contract's carry, the jump at each
 * roll, and the standardised residuals v / √S.
 */
public final class FilterDiagnostics {
  /** By contract: the carry at its last row, the clock there, and the jump that began it. */
  public final Carry[] carries;

  public final double[] jumps;

  /** Spot's errors, then the basis's, each over its standard deviation. */
  public final List<double[]> residuals = new ArrayList<>();

  private final RestrictedLikelihood likelihood;
  private final double[] ends;

  public FilterDiagnostics(LocalMaximum maximum) {
    likelihood = maximum.likelihood;
    Observations rows = likelihood.rows;
    CarryFilter filter = likelihood.filter(maximum.point());
    int contracts = rows.contracts[rows.size - 1] + 1;
    carries = new Carry[contracts];
    jumps = new double[contracts];
    Arrays.fill(jumps, Double.NaN);
    ends = new double[contracts];
    double[][] errors = new double[filter.errors.length][rows.size];
    int count = 0;
    for (int row = 0; row < rows.size; row++) {
      filter.step(row);
      if (rows.followsRoll(row)) {
        jumps[rows.contracts[row]] = filter.errors[1];
      } else if (row > 1) {
        for (int series = 0; series < errors.length; series++) {
          double variance = filter.variances[series];
          errors[series][count] = variance > 0 ? filter.errors[series] / Math.sqrt(variance) : 0;
        }
        count++;
      }
      if (row == rows.size - 1 || rows.followsRoll(row + 1)) {
        carries[rows.contracts[row]] = filter.carry(likelihood.accrual);
        ends[rows.contracts[row]] = likelihood.clock[row];
      }
    }
    for (double[] series : errors) {
      residuals.add(Arrays.copyOf(series, count));
    }
  }

  /** Returns the fitted carry at a row, in bp. */
  public double carryAt(int row) {
    int contract = likelihood.rows.contracts[row];
    Carry last = carries[contract];
    return last.level() + last.rate() * (likelihood.clock[row] - ends[contract]);
  }
}
