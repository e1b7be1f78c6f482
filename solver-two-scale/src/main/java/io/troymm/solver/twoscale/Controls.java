package io.troymm.solver.twoscale;

import io.troymm.solver.Flow;

/**
 * The quotes and hedge rates of one underlying at its {@link Location}. Flows, instruments and
 * arrays are those of the book. Immutable, and no call allocates.
 */
interface Controls {
  /** Returns the offset of one of its flows. */
  double offset(double time, Location at, double[] state, Flow flow);

  /** Writes the offsets of all its flows. */
  void writeOffsets(double time, Location at, double[] state, double[] offsets);

  /** Writes the rate of each of its hedges. */
  void writeRates(double time, Location at, double[] state, double[] rates);
}
