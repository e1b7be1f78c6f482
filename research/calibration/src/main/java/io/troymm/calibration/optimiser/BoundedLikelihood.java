package io.troymm.calibration.optimiser;

/** A log-likelihood of the coordinates u, each of which lies between two bounds. */
public interface BoundedLikelihood {
  /** Returns the lower bound of a coordinate, which is itself allowed. */
  double lowest(int index);

  /** Returns the upper bound of a coordinate, which is itself allowed. */
  double highest(int index);

  /** Returns the log-likelihood, or −∞ at a point within the bounds where it is not defined. */
  double valueAt(double[] u);

  /** Returns the score and the information at a point where the log-likelihood is finite. */
  QuadraticModel modelAt(double[] u);

  /** Returns the value within a coordinate's bounds that is nearest to the one given. */
  default double clamp(int index, double value) {
    return Math.max(lowest(index), Math.min(highest(index), value));
  }
}
