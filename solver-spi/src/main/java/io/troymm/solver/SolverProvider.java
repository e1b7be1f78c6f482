package io.troymm.solver;

import io.troymm.api.plugin.Plugin;

/** The service behind {@code solver} in a model file. Give every parameter a default. */
public interface SolverProvider extends Plugin<Solver> {
  /** Returns whether a solve takes well under a second, so that a study can afford dozens. */
  default boolean isFast() {
    return true;
  }
}
