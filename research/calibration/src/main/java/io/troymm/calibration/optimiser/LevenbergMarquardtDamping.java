package io.troymm.calibration.optimiser;

/**
 * Levenberg–Marquardt damping, for coordinates that have no natural scale.
 *
 * <pre>
 * s = (I + μR)⁻¹ g
 * </pre>
 *
 * <p>R is the diagonal of the model's reference information, so the step does not depend on units.
 * The damping μ falls tenfold after a step that gains, and rises tenfold after one that does not.
 * The step leaves out flat directions, and coordinates that a bound holds.
 */
public final class LevenbergMarquardtDamping implements StepControl {
  private static final double LEAST = 1e-14;
  private static final double MOST = 1e8;

  private double damping = 1e-3;

  @Override
  public double remainingGain(QuadraticModel model, BoundedLikelihood bounds, double[] u) {
    return new InformationPseudoInverse(model, bounds, u).fullStepGain();
  }

  @Override
  public double[] step(QuadraticModel model, BoundedLikelihood bounds, double[] u) {
    return new InformationPseudoInverse(model, bounds, u).step(damping);
  }

  @Override
  public void adapt(double[] step, double gain, double predictedGain) {
    damping = gain > 0 ? Math.max(LEAST, damping / 10) : damping * 10;
  }

  @Override
  public boolean isExhausted() {
    return damping >= MOST;
  }
}
