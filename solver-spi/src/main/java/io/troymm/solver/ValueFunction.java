package io.troymm.solver;

/**
 * θ(t, x): what the P&amp;L still to come is worth under the model's {@link Objective}, in bp times
 * the model's unit. Immutable and thread-safe; no call allocates or changes the state vector.
 */
public interface ValueFunction {
  /** Returns θ. */
  double value(double time, double[] state);

  /** Returns the derivative of θ in one position. */
  double slope(double time, double[] state, int instrument);

  /** Returns how much θ rises when a quantity, of either sign, is added to one position. */
  double change(double time, double[] state, int instrument, double quantity);
}
