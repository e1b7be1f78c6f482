package io.troymm.calibration.correlation;

import io.troymm.calibration.likelihood.Observations;
import io.troymm.dynamics.Dynamics;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A spot price or a basis, at the times at which it had a new price, with its fitted dynamics. A
 * price that repeats the one before may have been filled forward, so it is no observation.
 */
public final class ObservedDriver {
  /** A move of less than this, in bp, is the rounding of a price that did not change. */
  private static final double UNCHANGED = 1e-8;

  /** The name in its own dynamics. */
  public final String name;

  final long[] times;
  final double[] values;

  /** The number of rolls up to each observation. */
  final int[] contracts;

  /** σ², k, and the variance of the noise on each observation. */
  final double variance;

  final double reversion;
  final double noiseVariance;

  /** The expected square of a move over some days, with all hidden factors and noise. */
  final DoubleUnaryOperator variogram;

  private ObservedDriver(
      Dynamics dynamics,
      int variable,
      long[] times,
      double[] values,
      int[] contracts,
      double noise,
      DoubleUnaryOperator variogram) {
    int factor = variable - dynamics.instruments().size();
    name = factor < 0 ? dynamics.instruments().get(variable) : dynamics.factors().get(factor);
    variance = dynamics.covariance(variable, variable);
    reversion = factor < 0 ? 0 : Math.max(0, dynamics.reversion(factor, factor));
    this.times = times;
    this.values = values;
    this.contracts = contracts;
    noiseVariance = noise * noise;
    this.variogram = variogram;
  }

  /** Returns the logarithm of the spot price. */
  public static ObservedDriver spot(Dynamics dynamics, Observations rows) {
    int spot = dynamics.underlying(0);
    double[] levels = rows.moves.clone();
    for (int row = 1; row < levels.length; row++) {
      levels[row] += levels[row - 1];
    }
    int[] kept =
        IntStream.range(0, rows.size).filter(row -> row == 0 || rows.moves[row] != 0).toArray();
    return new ObservedDriver(
        dynamics,
        spot,
        times(rows, kept),
        Arrays.stream(kept).mapToDouble(row -> levels[row]).toArray(),
        new int[kept.length],
        0,
        days -> dynamics.covariance(spot, spot) * days);
  }

  /**
   * Returns the basis, at the rows by which both legs have had a new price.
   *
   * @param net gives a row's basis, net of carry
   */
  public static ObservedDriver basis(
      Dynamics dynamics,
      Observations rows,
      IntToDoubleFunction net,
      double noise,
      DoubleUnaryOperator variogram) {
    IntStream.Builder fresh = IntStream.builder().add(0);
    int[] contracts = new int[rows.size];
    boolean hasSpot = false;
    boolean hasFutures = false;
    for (int row = 1; row < rows.size; row++) {
      contracts[row] = contracts[row - 1] + (rows.followsRoll(row) ? 1 : 0);
      double futuresMove =
          rows.moves[row] + 1e4 * Math.log((1e4 + rows.bases[row]) / (1e4 + rows.bases[row - 1]));
      hasSpot |= rows.moves[row] != 0;
      hasFutures |= Math.abs(futuresMove) > UNCHANGED;
      if (hasSpot && hasFutures) {
        fresh.add(row);
        hasSpot = false;
        hasFutures = false;
      }
    }
    int[] kept = fresh.build().toArray();
    return new ObservedDriver(
        dynamics,
        dynamics.instruments().size() + dynamics.bases().get(0).factor(),
        times(rows, kept),
        Arrays.stream(kept).mapToDouble(net).toArray(),
        Arrays.stream(kept).map(row -> contracts[row]).toArray(),
        noise,
        variogram);
  }

  private static long[] times(Observations rows, int[] kept) {
    return Arrays.stream(kept).mapToLong(row -> rows.epochNanos[row]).toArray();
  }
}
