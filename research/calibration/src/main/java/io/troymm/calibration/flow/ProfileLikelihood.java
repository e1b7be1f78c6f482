package io.troymm.calibration.flow;

import io.troymm.calibration.optimiser.BoundedLikelihood;
import io.troymm.calibration.optimiser.QuadraticModel;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The profile log-likelihood of a kernel's parameters θ, in which each size's λ takes its best
 * value. Up to a constant it is
 *
 * <pre>
 * ℓ(θ) = Σ over sizes of [Σ n ln f(δ) − N ln Σ t f(δ)]
 * </pre>
 *
 * <p>where the inner sums are over the size's quotes and N = Σ n.
 */
final class ProfileLikelihood implements BoundedLikelihood {
  private static final double[] RESCALINGS = {0.001, 0.01, 0.1, 0.3, 3, 10};

  private final KernelFamily family;
  private final List<RungQuotes> rungs;

  ProfileLikelihood(KernelFamily family, List<RungQuotes> rungs) {
    this.family = family;
    this.rungs = rungs;
  }

  @Override
  public double lowest(int j) {
    return family.lowest(j);
  }

  @Override
  public double highest(int j) {
    return family.highest(j);
  }

  @Override
  public QuadraticModel modelAt(double[] point) {
    return new ProfileScore(family, point, rungs).model();
  }

  /**
   * Returns a point from which to search. A plugin's typical values suit one market and another may
   * quote a hundred times wider, so multiples of each are tried in turn.
   */
  double[] start() {
    double[] typical = family.start();
    double[] best = typical;
    double highest = valueAt(best);
    for (int j = 0; j < typical.length; j++) {
      for (double factor : RESCALINGS) {
        double[] trial = family.moved(best, j, typical[j] * factor);
        double profile = valueAt(trial);
        if (profile > highest + 2) {
          best = trial;
          highest = profile;
        }
      }
    }
    return best;
  }

  @Override
  public double valueAt(double[] point) {
    return family
        .tryKernels(point)
        .map(
            kernels ->
                IntStream.range(0, rungs.size())
                    .mapToDouble(r -> rungs.get(r).profile(kernels.get(r)))
                    .sum())
        .filter(Double::isFinite)
        .orElse(Double.NEGATIVE_INFINITY);
  }
}
