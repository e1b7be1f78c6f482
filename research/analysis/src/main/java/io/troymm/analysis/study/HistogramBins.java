package io.troymm.analysis.study;

import io.troymm.analysis.sampled.SamplePoints;
import java.util.Arrays;

/** Even bins, one of them centred on zero. */
record HistogramBins(double width, int eachWay) {
  private static final int MOST_EACH_WAY = 30;
  private static final double COVERED = 0.999;

  /**
   * Returns bins that hold nearly all the samples. Positions gather at multiples of a trade's size,
   * so the width is a multiple of it too: otherwise the histogram would be striped.
   */
  static HistogramBins covering(double[] samples, double tradeSize) {
    double[] sizes = Arrays.stream(samples).map(Math::abs).sorted().toArray();
    double reach = sizes[(int) Math.ceil(COVERED * (sizes.length - 1))];
    double width = tradeSize * Math.max(1, Math.ceil(reach / MOST_EACH_WAY / tradeSize));
    return new HistogramBins(width, Math.max(2, (int) Math.ceil(reach / width)));
  }

  double[] centres() {
    return SamplePoints.centred(width * eachWay, eachWay);
  }

  /** Returns the share of the samples in each bin. */
  double[] percentages(double[] samples) {
    HistogramBins whole = new HistogramBins(Double.POSITIVE_INFINITY, 0);
    return whole.percentages(samples, this, samples)[0];
  }

  /** Returns the share of the pairs in each cell of these bins and others. */
  double[][] percentages(double[] xs, HistogramBins others, double[] ys) {
    double[][] shares = new double[2 * eachWay + 1][2 * others.eachWay + 1];
    for (int k = 0; k < xs.length; k++) {
      double i = Math.rint(xs[k] / width);
      double j = Math.rint(ys[k] / others.width);
      if (Math.abs(i) <= eachWay && Math.abs(j) <= others.eachWay) {
        shares[(int) i + eachWay][(int) j + others.eachWay] += 100.0 / xs.length;
      }
    }
    return shares;
  }
}
