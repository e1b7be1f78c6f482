package io.troymm.solver.grid;

import java.util.Locale;

/**
 * How fine the grid is. Each preset has √2 times as many nodes on every axis as the one before, and
 * √2 times as many time steps, which about halves the error.
 */
public enum GridPreset {
  /** For sweeps and first looks. */
  COARSE,
  /** The default. */
  STANDARD,
  /** For figures that will be published. */
  FINE;

  /** Returns the name in a model file and on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }
}
