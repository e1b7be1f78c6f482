package io.troymm.simulation;

/** Makes paths for {@link Performance#measure}. Each instance is used by one thread. */
@FunctionalInterface
public interface PathSource {
  /**
   * Writes a path's P&amp;L and volumes to an empty outcome. They must depend on nothing but the
   * path's number, from 0, and so take their random numbers from {@link Sampling#random}.
   */
  void run(long path, PathOutcome outcome);
}
