package io.troymm.calibration.likelihood;

import io.troymm.calibration.optimiser.BoundedLikelihood;
import io.troymm.calibration.optimiser.QuadraticModel;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** A restricted likelihood as the optimiser sees it, through each {@link ParameterTransform}. */
final class TransformedLikelihood implements BoundedLikelihood {
  /** The step of the finite differences, in the search's coordinates. */
  private static final double PROBE = 1e-4;

  private final RestrictedLikelihood likelihood;
  private final List<ParameterTransform> transforms;
  private final Runnable onSweep;

  /** Calls back after each sweep of the rows for derivatives. */
  TransformedLikelihood(RestrictedLikelihood likelihood, Runnable onSweep) {
    this.likelihood = likelihood;
    this.onSweep = onSweep;
    transforms = likelihood.family.free;
  }

  @Override
  public double lowest(int index) {
    return transforms.get(index).lowest;
  }

  @Override
  public double highest(int index) {
    return transforms.get(index).highest;
  }

  @Override
  public double valueAt(double[] u) {
    return likelihood.at(toValues(u));
  }

  @Override
  public QuadraticModel modelAt(double[] u) {
    RestrictedLikelihood.Derivatives derivatives = likelihood.derivatives(toValues(u), probes(u));
    onSweep.run();
    return QuadraticModel.ofDifferences(derivatives.score, derivatives.information, probeSteps(u));
  }

  double[] toSearch(double[] point) {
    return IntStream.range(0, point.length)
        .mapToDouble(i -> transforms.get(i).toSearch(point[i]))
        .toArray();
  }

  double[] toValues(double[] u) {
    return IntStream.range(0, u.length).mapToDouble(i -> transforms.get(i).toValue(u[i])).toArray();
  }

  /** Returns a value close to each parameter's and within its bounds, for finite differences. */
  double[] probes(double[] u) {
    double[] moved = probeSteps(u);
    Arrays.setAll(moved, i -> u[i] + moved[i]);
    return toValues(moved);
  }

  private double[] probeSteps(double[] u) {
    return IntStream.range(0, u.length)
        .mapToDouble(i -> u[i] + PROBE > highest(i) ? -PROBE : PROBE)
        .toArray();
  }
}
