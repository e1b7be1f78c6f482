package io.troymm.intensity;

import io.troymm.intensity.internal.ExponentialProvider;
import io.troymm.intensity.internal.LogisticProvider;

/**
 * f(δ): how the rate of client trades falls as a quote moves away from mid. Trades come at the rate
 * λ f(δ), where λ is the rate of arrivals. Immutable and thread-safe.
 *
 * <p>f must be smooth and fall to zero. It may exceed 1. For the best offset to be unique it must
 * also satisfy f f″ &lt; 2 f′², as every log-concave function does.
 */
@FunctionalInterface
public interface FillKernel {
  /** Returns f at an offset in bp, positive away from mid. */
  double probability(double offset);

  /**
   * Returns the kernel in logarithms. By default they are found from {@link #probability} by finite
   * differences, at a cost of some hundred evaluations, so keep the result.
   */
  default LogKernel logForm() {
    return new NumericalLogKernel(this);
  }

  /** Returns f(δ) = 1 / (1 + exp(α + βδ)), with β in 1/bp. */
  static FillKernel logistic(double alpha, double beta) {
    return LogisticProvider.of(alpha, beta);
  }

  /** Returns f(δ) = exp(−decay · δ), with the decay in 1/bp. */
  static FillKernel exponential(double decay) {
    return ExponentialProvider.of(decay);
  }
}
