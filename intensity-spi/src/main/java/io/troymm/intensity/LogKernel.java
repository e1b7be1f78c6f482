package io.troymm.intensity;

/**
 * A {@link FillKernel} in logarithms, which stay accurate where f rounds to 0 or 1. The hazard is h
 * = −f′/f, in 1/bp. Offsets are in bp. No method allocates.
 */
public interface LogKernel {
  /** Returns ln f. */
  double logProbability(double offset);

  /** Returns ln h, which must be finite at every finite offset. */
  double logHazard(double offset);

  /** Returns the derivative of ln h, in 1/bp. */
  double logHazardSlope(double offset);
}
