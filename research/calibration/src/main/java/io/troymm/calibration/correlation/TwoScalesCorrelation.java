package io.troymm.calibration.correlation;

import io.troymm.api.Days;
import java.util.Arrays;

/**
 * The correlation of two drivers, by the two-scales realised covariance on their {@linkplain
 * RefreshTimes refresh times}. Over every window of m ≥ 2 steps it sums
 *
 * <pre>
 * [x, y] = Δx Δy over the window − ½ (Δx Δy over its first step + Δx Δy over its last)
 * </pre>
 *
 * <p>The two terms have the same share of white noise, even if the noise of x is correlated with
 * that of y, and they lose the same to samples that are not simultaneous, so both biases cancel.
 * With m = 2 this is the product of each move with the other driver's same move and both its
 * neighbours: all the overlapping pairs of the Hayashi–Yoshida estimator, and also those that
 * overlap only because a price is older than its stamp. Then
 *
 * <pre>
 * ρ = [x, y] / √([x, x] [y, y]) / a
 * </pre>
 *
 * <p>where a is what the fitted dynamics expect of that ratio at ρ = 1. It is below 1 where a basis
 * reverts, or follows a hidden mean, within a window. The standard error is a block jackknife's.
 * Prices say little of a hidden factor's share in a move, so the whole of the correction for it is
 * added as an independent error.
 */
public final class TwoScalesCorrelation {
  /** With fewer windows than this there is no estimate. */
  public static final int FEWEST_WINDOWS = 20;

  private static final int FEWEST_BLOCKS = 10;

  /** Blocks are this many windows' lengths at least, so that they are nearly independent. */
  private static final int BLOCK_SPANS = 10;

  /** The number of windows. */
  public final int windows;

  /** The estimate, which chance can put beyond ±1, or 0 if there is none. */
  public final double value;

  /** Infinite if there is no estimate, as when a driver's moves are all noise. */
  public final double standardError;

  /** Estimates the correlation. */
  public TwoScalesCorrelation(ObservedDriver x, ObservedDriver y) {
    RefreshTimes samples = new RefreshTimes(x, y);
    int steps = windowSteps(x, y, samples);
    int[] ends = samples.windowEnds(steps);
    windows = ends.length;
    Sampled first = new Sampled(x, samples.first);
    Sampled second = new Sampled(y, samples.second);

    int length = Math.max((int) Math.sqrt(windows), BLOCK_SPANS * steps);
    int blocks = Math.max(FEWEST_BLOCKS, windows / length);
    Sums[] byBlock = new Sums[blocks];
    Arrays.fill(byBlock, Sums.ZERO);
    Sums expected = Sums.ZERO;
    for (int w = 0; w < windows; w++) {
      int block = (int) ((long) w * blocks / windows);
      byBlock[block] =
          byBlock[block].plus(1, window(first, second, ends[w], steps, Sampled::product));
      expected = expected.plus(1, window(first, second, ends[w], steps, Sampled::expectedProduct));
    }
    Sums all = Arrays.stream(byBlock).reduce(Sums.ZERO, (sum, block) -> sum.plus(1, block));
    double own = Math.sqrt(ownShare(x, samples.step, steps) * ownShare(y, samples.step, steps));
    double attenuation = expected.correlation() * own;
    double error = Math.hypot(jackknife(all, byBlock), all.correlation() * (1 - own)) / attenuation;
    boolean isKnown =
        windows >= FEWEST_WINDOWS
            && attenuation > 0
            && Double.isFinite(error)
            && Double.isFinite(all.correlation());
    value = isKnown ? all.correlation() / attenuation : 0;
    standardError = isKnown ? error : Double.POSITIVE_INFINITY;
  }

  /** A driver's observations at the refresh times. */
  private static final class Sampled {
    private final ObservedDriver driver;
    private final int[] rows;

    Sampled(ObservedDriver driver, int[] rows) {
      this.driver = driver;
      this.rows = rows;
    }

    /** Returns the product of two drivers' moves between two refresh times. */
    double product(Sampled other, int from, int to) {
      return (value(to) - value(from)) * (other.value(to) - other.value(from));
    }

    /** Returns its expectation over σσ′ at ρ = 1, with no noise or hidden factor. */
    double expectedProduct(Sampled other, int from, int to) {
      return covariance(other, to, to)
          - covariance(other, to, from)
          - covariance(other, from, to)
          + covariance(other, from, from);
    }

    /**
     * For two Ornstein–Uhlenbeck processes this is e^(−κτ) / (k + k′), where κ is the rate of the
     * one that is observed later, by τ. A constant is taken off, so that k + k′ = 0 has a limit.
     */
    private double covariance(Sampled other, int own, int others) {
      double lag =
          (driver.times[rows[own]] - other.driver.times[other.rows[others]]) * 1e-9 / Days.SECONDS;
      double rates = driver.reversion + other.driver.reversion;
      double later = lag > 0 ? driver.reversion : other.driver.reversion;
      return rates == 0 ? -Math.abs(lag) / 2 : Math.expm1(-later * Math.abs(lag)) / rates;
    }

    private double value(int n) {
      return driver.values[rows[n]];
    }
  }

  @FunctionalInterface
  private interface Product {
    double of(Sampled x, Sampled y, int from, int to);
  }

  /** Sums of [x, y], [x, x] and [y, y]. */
  private record Sums(double xy, double xx, double yy) {
    static final Sums ZERO = new Sums(0, 0, 0);

    Sums plus(double times, Sums other) {
      return new Sums(xy + times * other.xy, xx + times * other.xx, yy + times * other.yy);
    }

    /** Is not finite unless both variances are positive. */
    double correlation() {
      return xy / (Math.sqrt(xx) * Math.sqrt(yy));
    }
  }

  private static Sums window(Sampled x, Sampled y, int end, int steps, Product product) {
    int start = end - steps;
    return products(x, y, start, end, product)
        .plus(-0.5, products(x, y, start, start + 1, product))
        .plus(-0.5, products(x, y, end - 1, end, product));
  }

  private static Sums products(Sampled x, Sampled y, int from, int to, Product product) {
    return new Sums(
        product.of(x, y, from, to), product.of(x, x, from, to), product.of(y, y, from, to));
  }

  /**
   * The variance is least near m − 1 = ∛(12 ξ⁴), where ξ² is the variance of the noise over that of
   * one step's true move. A window longer than 1 / k adds no more of the move.
   */
  private static int windowSteps(ObservedDriver x, ObservedDriver y, RefreshTimes samples) {
    double noise =
        Math.max(x.noiseVariance / x.variance, y.noiseVariance / y.variance) / samples.step;
    double memory = 1 / (Math.max(x.reversion, y.reversion) * samples.step);
    double most = Math.min(memory, (double) samples.first.length / (FEWEST_BLOCKS * BLOCK_SPANS));
    return 1 + (int) Math.max(1, Math.round(Math.min(Math.cbrt(12 * noise * noise), most)));
  }

  /** Returns the share of [x, x] that is due to x's own noise, and not to hidden factors. */
  private static double ownShare(ObservedDriver x, double step, int steps) {
    double k = x.reversion;
    double rest = (steps - 1) * step;
    double own = k == 0 ? rest : -Math.exp(-k * step) * Math.expm1(-k * rest) / k;
    return x.variance
        * own
        / (x.variogram.applyAsDouble(steps * step) - x.variogram.applyAsDouble(step));
  }

  private static double jackknife(Sums all, Sums[] blocks) {
    double[] without =
        Arrays.stream(blocks).mapToDouble(block -> all.plus(-1, block).correlation()).toArray();
    double mean = Arrays.stream(without).average().orElseThrow();
    double squares = Arrays.stream(without).map(r -> (r - mean) * (r - mean)).sum();
    return Math.sqrt(squares * (blocks.length - 1) / blocks.length);
  }
}
