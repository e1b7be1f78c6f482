package io.troymm.calibration.optimiser;

import java.util.Arrays;

/**
 * Finds a local maximum of a log-likelihood ℓ within bounds, by Fisher scoring.
 *
 * <pre>
 * u ← u + s,    s = I⁻¹g, shortened by a {@link StepControl} and cut off at the bounds
 * </pre>
 *
 * <p>This is Newton's method with the information I in place of the negated Hessian. A step is
 * taken only if ℓ rises, and is otherwise tried again shorter. One sweep of the data gives the
 * score g and the information together, and ten or twenty sweeps are usually enough. A search
 * without derivatives takes several times as many passes.
 *
 * <p>A gain of G in ℓ is a distance of √(2G) standard errors from the maximum.
 *
 * @param tolerance the search ends when less than this is left to gain
 * @param negligible a gain that may go unfound, as on a curved ridge, without changing any
 *     inference
 * @param leastGain the search also ends when a step gains less than this and what is left is
 *     negligible
 * @param mostIterations the most times that the score and the information are computed
 */
public record BoundedFisherScoring(
    double tolerance, double negligible, double leastGain, int mostIterations) {
  /** Where a search ended. */
  public static final class Result {
    /** The best point found. */
    public final double[] u;

    /** The log-likelihood there, which is −∞ only if it was so at the start. */
    public final double logLikelihood;

    /** Whether what is left to gain is negligible. */
    public final boolean converged;

    /** Whether the steps shrank to nothing, as it does where ℓ has a kink or a cliff. */
    public final boolean stalled;

    private Result(double[] u, double logLikelihood, boolean converged, boolean stalled) {
      this.u = u;
      this.logLikelihood = logLikelihood;
      this.converged = converged;
      this.stalled = stalled;
    }
  }

  /** Climbs from the point within the bounds that is nearest to the start. */
  public Result maximise(BoundedLikelihood likelihood, double[] start, StepControl control) {
    double[] u = moved(likelihood, start, new double[start.length]);
    double value = likelihood.valueAt(u);
    double left = Double.POSITIVE_INFINITY;
    double gain = Double.POSITIVE_INFINITY;
    for (int iteration = 0; iteration < mostIterations && Double.isFinite(value); iteration++) {
      QuadraticModel model = likelihood.modelAt(u);
      left = control.remainingGain(model, likelihood, u);
      if (left < tolerance || control.isExhausted() || (gain < leastGain && left < negligible)) {
        break;
      }
      for (gain = 0; gain <= 0 && !control.isExhausted(); ) {
        double[] step = control.step(model, likelihood, u);
        double[] next = moved(likelihood, u, step);
        gain = likelihood.valueAt(next) - value;
        control.adapt(step, gain, model.gain(step));
        if (gain > 0) {
          u = next;
          value += gain;
        }
      }
    }
    return new Result(u, value, left < negligible, control.isExhausted());
  }

  private static double[] moved(BoundedLikelihood bounds, double[] u, double[] step) {
    double[] moved = new double[u.length];
    Arrays.setAll(moved, i -> bounds.clamp(i, u[i] + step[i]));
    return moved;
  }
}
