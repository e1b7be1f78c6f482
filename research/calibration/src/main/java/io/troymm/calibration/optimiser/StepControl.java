package io.troymm.calibration.optimiser;

/** Keeps a scoring step as short as the quadratic model can be trusted. One serves one search. */
public interface StepControl {
  /** Returns what the model says is left to gain from u. */
  double remainingGain(QuadraticModel model, BoundedLikelihood bounds, double[] u);

  /** Returns the next step to try from u. The optimiser cuts it off at the bounds. */
  double[] step(QuadraticModel model, BoundedLikelihood bounds, double[] u);

  /** Lengthens or shortens later steps, given the true and the predicted gain of the last. */
  void adapt(double[] step, double gain, double predictedGain);

  /** Returns whether steps have become too short to be worth trying. */
  boolean isExhausted();
}
