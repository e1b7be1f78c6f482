package io.troymm.analysis;

import io.troymm.api.InvalidInputException;
import io.troymm.simulation.Sampling;

/** The check that the entry points make of a host's {@link Sampling}. */
final class Samplings {
  private Samplings() {}

  /** Returns a sampling if it has enough paths for a standard error. */
  static Sampling withErrors(Sampling sampling) {
    if (sampling.paths() < 2) {
      throw new InvalidInputException("paths", "is 1; a standard error needs at least 2");
    }
    return sampling;
  }
}
