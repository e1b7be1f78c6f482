package io.troymm.calibration.optimiser;

import java.util.Arrays;

/**
 * A trust region in the maximum norm, for coordinates in which a step of 1 is large but not wild.
 *
 * <pre>
 * s = argmax m(s)  subject to  |sᵢ| ≤ Δ  and  lowestᵢ ≤ uᵢ + sᵢ ≤ highestᵢ
 * ρ = (ℓ(u + s) − ℓ(u)) / m(s)
 * </pre>
 *
 * <p>The radius Δ doubles if ρ is above 0.6, and falls to half the step's length unless ρ is above
 * 0.3. The region keeps a step from running far along a direction with little information.
 */
public final class BoxTrustRegion implements StepControl {
  private static final double WIDEST = 1.5;
  private static final double NARROWEST = 1e-4;

  /** What is left to gain is judged over at least this radius, however small the region is. */
  private static final double LEAST_JUDGED = 0.05;

  /** Added to the diagonal of I, so that a coordinate that changes nothing ignores rounding. */
  private static final double RIDGE = 1e-6;

  private static final int MOST_ROUNDS = 5000;
  private static final double SETTLED = 1e-9;

  private double radius = WIDEST;

  @Override
  public double remainingGain(QuadraticModel model, BoundedLikelihood bounds, double[] u) {
    return model.gain(bestStep(model, bounds, u, Math.max(radius, LEAST_JUDGED)));
  }

  @Override
  public double[] step(QuadraticModel model, BoundedLikelihood bounds, double[] u) {
    return bestStep(model, bounds, u, radius);
  }

  @Override
  public void adapt(double[] step, double gain, double predictedGain) {
    double rho = gain / predictedGain;
    double length = Arrays.stream(step).map(Math::abs).max().orElse(0);
    radius = rho > 0.6 ? Math.min(WIDEST, 2 * radius) : rho > 0.3 ? radius : length / 2;
  }

  @Override
  public boolean isExhausted() {
    return !(radius >= NARROWEST);
  }

  /**
   * Maximises m by projected Gauss–Seidel: each coordinate in turn takes sᵢ + (g − Is)ᵢ / Iᵢᵢ, or
   * the nearest value that is allowed.
   */
  private static double[] bestStep(
      QuadraticModel model, BoundedLikelihood bounds, double[] u, double radius) {
    double[] step = new double[u.length];
    double moved = 1;
    for (int round = 0; round < MOST_ROUNDS && moved > SETTLED; round++) {
      moved = 0;
      for (int i = 0; i < step.length; i++) {
        double curvature = model.information[i][i] / (model.units[i] * model.units[i]) + RIDGE;
        double gradient = model.slope(i, step) - RIDGE * step[i];
        double wanted = Math.max(-radius, Math.min(radius, step[i] + gradient / curvature));
        double allowed = bounds.clamp(i, u[i] + wanted) - u[i];
        moved = Math.max(moved, Math.abs(allowed - step[i]));
        step[i] = allowed;
      }
    }
    return step;
  }
}
